// SAP's annotations up to release 9.16. Below a name that has no entry here, anything goes.

export interface Term {
  /** As SAP spells it. */
  name: string;
  isArray: boolean;
  /** A kind of value, or the symbols of an enumeration. */
  value?: 'boolean' | 'number' | 'string' | string[];
}

const IMPORTANCE = 'importance#HIGH|MEDIUM|LOW';
const DATA_FIELD = `actionGroupId' criticality criticalityRepresentation#ONLY_ICON|WITHOUT_ICON|WITH_ICON cssDefault
  dataAction' determining? emphasized? exclude? hidden? iconUrl' ${IMPORTANCE} inline? isCopyAction? isPartOfPreview?
  invocationGrouping#CHANGE_SET|ISOLATED label' navigationAvailable position= qualifier' requiresContext? url value
  rowSpanForDuplicateValues? semanticObject' semanticObjectAction' semanticObjectBinding targetElement valueQualifier'
  type#AS_ADDRESS|AS_CHART|AS_CONNECTED_FIELDS|AS_CONTACT|AS_DATAPOINT|AS_FIELDGROUP|FOR_ACTION|FOR_ACTION_GROUP|\
FOR_INTENT_BASED_NAVIGATION|STANDARD|WITH_ACTION|WITH_ACTION_GROUP|WITH_INTENT_BASED_NAVIGATION|WITH_NAVIGATION_PATH|WITH_URL`;

/** Behind a name, [] marks an array, ? a Boolean, = a number, ' a string and # an enumeration. */
const MEMBERS: Record<string, string> = {
  '': `AbapAnnotation AbapCatalog AccessControl Aggregation Analytics AnalyticsDetails API ClientDependent ClientHandling
    CompatibilityContract Consumption DataAging DataIntegration DefaultAggregation EndUserText EnterpriseSearch Environment
    Event Feature GenericPersistency Hierarchy LanguageDependency MappingRole? Metadata ObjectModel OData ODM Search
    Semantics UI VDM Workflow`,
  AccessControl: `auditFilter auditing authorizationCheck#CHECK|MANDATORY|NOT_ALLOWED|NOT_REQUIRED|PRIVILEGED_ONLY
    authorizationCheckMandatory personalData privilegedAssociations readAccess`,
  Consumption: `cacheSettings dbHints dbHintsCalculatedBy defaultValue derivation disallowUseAsUiProviderProjectionSource
    dynamicLabel filter groupWithElement hidden? hierarchyNodeSelection labelElement quickInfoElement ranked? ranking
    semanticObject' semanticObjectMapping switched toggled valueHelp valueHelpDefault valueHelpDefinition[]`,
  'Consumption.filter': `businessDate defaultHierarchyNode defaultValue defaultValueHigh hidden? hierarchyAssociation
    hierarchyBinding mandatory? multipleSelections? selectionType#HIERARCHY_NODE|INTERVAL|RANGE|SINGLE`,
  'Consumption.valueHelpDefinition': `additionalBinding association distinctValues? enabled entity label' qualifier'
    presentationVariantQualifier' selectionVariantQualifier' useAsTemplate? useForValidation?`,
  'Consumption.valueHelpDefinition.entity': "element' name'",
  EndUserText: "heading' label' quickInfo'",
  Metadata: 'allowExtensions? ignorePropagatedAnnotations? layer#CORE|LOCALIZATION|INDUSTRY|PARTNER|CUSTOMER',
  'ObjectModel.text': 'association control element[] reference',
  'ObjectModel.usageType': `dataClass#CUSTOMIZING|MASTER|META|MIXED|ORGANIZATIONAL|TRANSACTIONAL
    serviceQuality#A|B|C|D|P|X sizeCategory#S|M|L|XL|XXL`,
  Search: `defaultSearchElement? fulltextIndex fuzzinessThreshold= mode ranking#HIGH|MEDIUM|LOW searchable?
    termMappingDictionary termMappingListId textIndex`,
  Semantics: `address amount baseUnitOfMeasure booleanIndicator businessDate calendar calendarItem contact conversionRate
    currencyCode dateTime durationInDays durationInHours durationInMinutes durationInSeconds eMail fiscal geoLocation imageUrl
    interval language languageReference largeObject mimeType name nullValueIndicatorFor organization personalData quantity
    signReversalIndicator spatialData systemDate systemDateTime systemTime telephone text time timeZone timeZoneReference
    unitOfMeasure url user uuid valueRange`,
  'Semantics.amount': "currencyCode'",
  'Semantics.quantity': "unitOfMeasure' unitOfMeasureIsoCode unitOfMeasureSapCode",
  'Semantics.systemDateTime': 'createdAt? lastChangedAt? localInstanceLastChangedAt?',
  'Semantics.user': 'createdBy? id? lastChangedBy? localInstanceLastChangedBy? responsible?',
  UI: `adaptationHidden? badge chart[] connectedFields[] createHidden? criticalityLabels[] dataFieldDefault[] dataPoint
    defaultValue deleteHidden? doNotCheckScaleOfMeasuredQuantity? facet[] fieldGroup[] headerInfo hidden? identification[]
    kpi[] lineItem[] masked? multiLineText? note presentationVariant[] selectionField[] selectionPresentationVariant[]
    selectionVariant[] statusInfo[] textArrangement#TEXT_FIRST|TEXT_LAST|TEXT_ONLY|TEXT_SEPARATE updateHidden?
    valueCriticality[]`,
  'UI.facet': `exclude? feature hidden? id' ${IMPORTANCE} isMap? isPartOfPreview? isSummary? label' parentId' position=
    purpose#FILTER|HEADER|QUICK_CREATE|QUICK_VIEW|STANDARD qualifier' targetElement targetQualifier' url
    type#COLLECTION|${'ADDRESS BADGE CHART CONTACT DATAPOINT FIELDGROUP HEADERINFO IDENTIFICATION LINEITEM NOTE PRESENTATIONVARIANT SELECTIONPRESENTATIONVARIANT STATUSINFO URL'.replace(/ |$/g, '_REFERENCE|')}`,
  'UI.fieldGroup': `${DATA_FIELD} groupLabel'`,
  'UI.headerInfo': "description imageUrl title typeImageUrl typeName' typeNamePlural'",
  'UI.identification': DATA_FIELD,
  'UI.lineItem': DATA_FIELD,
  'UI.presentationVariant': `groupBy id includeGrandTotal? initialExpansionLevel= maxItems= qualifier' requestAtLeast
    recursiveHierarchyQualifier selectionFieldsQualifier sortOrder text total totalBy visualizations`,
  'UI.presentationVariant.sortOrder': "by' direction#ASC|DESC",
  'UI.selectionField': "element exclude? position= qualifier'",
  'UI.statusInfo': DATA_FIELD,
};
const VALUES: Record<string, Term['value']> = { '?': 'boolean', '=': 'number', "'": 'string' };

/** The members below each name, all keyed in upper case. */
export const VOCABULARY = new Map(
  Object.entries(MEMBERS).map(([parent, members]) => {
    const terms = members.split(/\s+/).map((entry): [string, Term] => {
      const [, name = '', array, rest = ''] = /^(\w+)(\[\])?(.*)$/.exec(entry) ?? [];
      return [
        name.toUpperCase(),
        { name, isArray: Boolean(array), value: VALUES[rest] ?? rest.match(/\w+/g) ?? undefined },
      ];
    });
    return [parent.toUpperCase(), new Map(terms)];
  }),
);

export const ONLY_ON_ENTITIES =
  /^(UI\.(BADGE|CHART|HEADERINFO|(SELECTION)?PRESENTATIONVARIANT|SELECTIONVARIANT|(CREATE|UPDATE|DELETE)HIDDEN)|SEARCH\.SEARCHABLE|METADATA|ACCESSCONTROL\.AUTHORIZATIONCHECK)\b/;
export const ONLY_ON_ELEMENTS =
  /^(UI\.(FACET|FIELDGROUP|IDENTIFICATION|SELECTIONFIELD|HIDDEN|DATAPOINT|MULTILINETEXT)|SEARCH\.DEFAULTSEARCHELEMENT|SEMANTICS\.(AMOUNT|QUANTITY))\b/;
export const NOT_IN_METADATA_EXTENSIONS =
  /^(ABAPCATALOG|OBJECTMODEL|ODATA|VDM|CLIENTHANDLING|AGGREGATION|ENVIRONMENT|ACCESSCONTROL\.AUTHORIZATIONCHECK|METADATA\.(?!LAYER)\w+|SEMANTICS\.(?!INTERVAL|PERSONALDATA|VALUERANGE)\w+)\b/;
/** Their values are elements or associations of the same entity. */
export const NAMING_ELEMENTS = new RegExp(
  `^(${[
    'SEMANTICS.(AMOUNT.CURRENCYCODE|QUANTITY.UNITOFMEASURE|LARGEOBJECT.(FILENAME|MIMETYPE))',
    'OBJECTMODEL.(TEXT.(ELEMENT|ASSOCIATION)|FOREIGNKEY.ASSOCIATION|SEMANTICKEY|REPRESENTATIVEKEY)',
    'CONSUMPTION.VALUEHELPDEFINITION.(ASSOCIATION|ADDITIONALBINDING.LOCALELEMENT)',
    'UI.(LINEITEM|IDENTIFICATION|FIELDGROUP|DATAPOINT|HEADERINFO.(TITLE|DESCRIPTION)).(CRITICALITY|VALUE|URL|TARGETELEMENT)',
    'UI.(FACET.TARGETELEMENT|PRESENTATIONVARIANT.SORTORDER.BY|HEADERINFO.IMAGEURL)',
  ].join('|')})$`,
);
