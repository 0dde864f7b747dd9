// SAP's annotations up to release 9.16. Below a name that has no entry here, anything goes.

export interface Term {
  /** As SAP spells it. */
  name: string;
  isArray: boolean;
  /** A kind of value, or the symbols of an enumeration. */
  value?: 'boolean' | 'number' | 'string' | string[];
  longest?: number;
}

const IMPORTANCE = 'importance#HIGH|MEDIUM|LOW';
const DATA_FIELD = `actionGroupId' criticality' criticalityRepresentation#ONLY_ICON|WITHOUT_ICON|WITH_ICON cssDefault
  dataAction' determining? emphasized? exclude? hidden? iconUrl' ${IMPORTANCE} inline? isCopyAction? isPartOfPreview?
  invocationGrouping#CHANGE_SET|ISOLATED label'60 navigationAvailable position= qualifier' requiresContext? url value
  rowSpanForDuplicateValues? semanticObject' semanticObjectAction' semanticObjectBinding targetElement valueQualifier'
  type#AS_ADDRESS|AS_CHART|AS_CONNECTED_FIELDS|AS_CONTACT|AS_DATAPOINT|AS_FIELDGROUP|AS_PRESENTATION_VARIANT|\
AS_SELECTION_PRESENTATION_VARIANT|FOR_ACTION|FOR_ACTION_GROUP|\
FOR_INTENT_BASED_NAVIGATION|STANDARD|WITH_ACTION|WITH_ACTION_GROUP|WITH_INTENT_BASED_NAVIGATION|WITH_NAVIGATION_PATH|WITH_URL`;

const HEADER_FIELD = `criticality criticalityRepresentation iconUrl' label'60 semanticObjectAction targetElement url value
  valueQualifier' type#AS_CONNECTED_FIELDS|STANDARD|WITH_INTENT_BASED_NAVIGATION|WITH_NAVIGATION_PATH|WITH_URL`;

/**
 * Behind a name, [] marks an array, ? a Boolean, = a number (with its largest), ' a string (with its longest length) and # an enumeration.
 * With * there are more names than are listed, and only a slip in a listed one is told.
 */
const MEMBERS: Record<string, string> = {
  '': `AbapAnnotation AbapCatalog AccessControl Aggregation Analytics AnalyticsDetails API ClientDependent ClientHandling
    CompatibilityContract Consumption DataAging DataIntegration DefaultAggregation EndUserText EnterpriseSearch Environment
    Event Feature GenericPersistency Hierarchy LanguageDependency MappingRole? Metadata ObjectModel OData ODM Search
    Semantics UI VDM Workflow`,
  AccessControl: `auditFilter auditing authorizationCheck#CHECK|MANDATORY|NOT_ALLOWED|NOT_REQUIRED|PRIVILEGED_ONLY
    authorizationCheckMandatory personalData privilegedAssociations readAccess`,
  'AbapCatalog.buffering': 'numberOfKeyFields= status#ACTIVE|NOT_ALLOWED|SWITCHED_OFF type#FULL|GENERIC|NONE|SINGLE',
  Aggregation: `allowPrecisionLoss? default#AVG|COUNT_DISTINCT|FORMULA|MAX|MIN|NONE|NOP|SUM exception referenceElement[]`,
  ClientHandling: `algorithm#AUTOMATED|NONE|SESSION_VARIABLE clientSafe? type#CLIENT_DEPENDENT|CLIENT_INDEPENDENT|INHERITED`,
  Environment: 'sql systemField#CLIENT|SYSTEM_DATE|SYSTEM_LANGUAGE|SYSTEM_TIME|USER|USER_DATE|USER_TIMEZONE',
  'ObjectModel.foreignKey': "association'",
  'ObjectModel.query': "combinedCountAndDataRetrievalEnabled? implementedBy'",
  'ObjectModel.resultSet': 'sizeCategory#XS|XXS',
  'Consumption.valueHelpDefinition.additionalBinding': `element' localConstant localElement' localParameter' parameter'
    usage#FILTER|FILTER_AND_DISPLAY|FILTER_AND_RESULT|RESULT`,
  'Semantics.address':
    'city? country? label? number? postBox? region? street? streetNoNumber? subRegion? type zipCode?',
  'Semantics.businessDate': 'at? createdAt? from? lastChangedAt? to?',
  'Semantics.calendar': `dayOfMonth? dayOfYear? halfyear? month? quarter? week? year? yearHalfyear? yearMonth? yearQuarter?
    yearWeek?`,
  'Semantics.eMail': 'address? bcc? body? cc? from? keywords? received? sender? subject? to? type',
  'Semantics.fiscal': 'dayOfYear? period? quarter? week? year? yearPeriod? yearQuarter? yearVariant? yearWeek?',
  'Semantics.largeObject': `acceptableMimeTypes[] cacheControl contentDispositionPreference#ATTACHMENT|INLINE fileName'
    mimeType'`,
  'Semantics.name': 'additionalName? familyName? fullName? givenName? jobTitle? nickName? prefix? suffix?',
  'Semantics.systemDate': 'createdAt? lastChangedAt? localInstanceLastChangedAt?',
  'Semantics.systemTime': 'createdAt? lastChangedAt? localInstanceLastChangedAt?',
  'UI.headerInfo.description': HEADER_FIELD,
  'UI.headerInfo.title': HEADER_FIELD,
  'UI.presentationVariant.visualizations': "element' qualifier' type#AS_CHART|AS_DATAPOINT|AS_LINEITEM",
  Consumption: `cacheSettings dbHints dbHintsCalculatedBy defaultValue derivation disallowUseAsUiProviderProjectionSource
    dynamicLabel filter groupWithElement hidden? hierarchyNodeSelection labelElement quickInfoElement ranked? ranking
    semanticObject' semanticObjectMapping switched toggled valueHelp valueHelpDefault valueHelpDefinition[]`,
  'Consumption.filter': `businessDate defaultHierarchyNode defaultValue defaultValueHigh hidden? hierarchyAssociation
    hierarchyBinding mandatory? multipleSelections? selectionType#HIERARCHY_NODE|INTERVAL|RANGE|SINGLE`,
  'Consumption.valueHelpDefinition': `additionalBinding[] association distinctValues? enabled entity label'60 qualifier'
    presentationVariantQualifier' selectionVariantQualifier' useAsTemplate? useForValidation?`,
  'Consumption.valueHelpDefinition.entity': "element' name'",
  EndUserText: "heading'55 label'60 quickInfo'100",
  Metadata: `allowExtensions? ignorePropagatedAnnotations? layer#CORE|LOCALIZATION|INDUSTRY|PARTNER|CUSTOMER reference
    uncheckedExpressionsAllowed?`,
  AbapCatalog: `* buffering compiler dataMaintenance#ALLOWED|DISPLAY_ONLY|NOT_ALLOWED|RESTRICTED entityBuffer extensibility
    preserveKey? sqlViewAppendName' sqlViewName' viewEnhancementCategory[]#GROUP_BY|NONE|PROJECTION_LIST|UNION`,
  'AbapCatalog.extensibility':
    "* allowNewCompositions? allowNewDatasources? dataSources[] elementSuffix' extensible? quota",
  Analytics: '* dataCategory#AGGREGATIONLEVEL|CUBE|DIMENSION|DOCSTORE|FACT dataExtraction query?',
  'AnalyticsDetails.query': '* axis#COLUMNS|FREE|ROWS display#KEY|KEY_TEXT|TEXT|TEXT_KEY sortDirection#ASC|DESC',
  ObjectModel: `* dataCategory#HIERARCHY|TEXT|VALUE_HELP foreignKey query representativeKey' resultSet semanticKey[] text
    usageType virtualElement? virtualElementCalculatedBy'`,
  VDM: '* viewType#BASIC|COMPOSITE|CONSUMPTION|DERIVATION_FUNCTION|EXTENSION|TRANSACTIONAL',
  'UI.chart': `actions[] chartType description' dimensionAttributes[] dimensions[] measureAttributes[] measures[] qualifier'
    title'60`,
  'UI.selectionVariant': "filter' id' parameters[] qualifier' text'60",
  'UI.dataPoint': `criticality criticalityCalculation criticalityRepresentation criticalityValue description' forecastValue
    hidden? longDescription' maximumValue minimumValue qualifier' referencePeriod responsible responsibleName targetValue
    targetValueElement title'60 trend trendCalculation valueFormat withCriticalityLabels?
    visualization#BULLET_CHART|DONUT|NUMBER|PROGRESS|RATING`,
  'ObjectModel.text': 'association control element[] reference',
  'ObjectModel.usageType': `dataClass#CUSTOMIZING|MASTER|META|MIXED|ORGANIZATIONAL|TRANSACTIONAL
    serviceQuality#A|B|C|D|P|X sizeCategory#S|M|L|XL|XXL`,
  Search: `defaultSearchElement? fulltextIndex fuzzinessThreshold=1 mode ranking#HIGH|MEDIUM|LOW searchable?
    termMappingDictionary termMappingListId textIndex`,
  Semantics: `address amount baseUnitOfMeasure? booleanIndicator? businessDate calendar calendarItem contact conversionRate
    currencyCode? dateTime? durationInDays? durationInHours? durationInMinutes?
    durationInSeconds? eMail fiscal geoLocation imageUrl? interval language? languageReference largeObject
    mimeType? name nullValueIndicatorFor organization personalData quantity signReversalIndicator?
    spatialData systemDate systemDateTime systemTime telephone text? time? timeZone? timeZoneReference unitOfMeasure? url user
    uuid? valueRange`,
  'Semantics.amount': "currencyCode'",
  'Semantics.quantity': "unitOfMeasure' unitOfMeasureIsoCode unitOfMeasureSapCode",
  'Semantics.systemDateTime': 'createdAt? lastChangedAt? localInstanceLastChangedAt?',
  'Semantics.user': 'createdBy? id? lastChangedBy? localInstanceLastChangedBy? responsible?',
  UI: `adaptationHidden? badge chart[] connectedFields[] createHidden? criticalityLabels[] dataFieldDefault[] dataPoint
    defaultValue deleteHidden? doNotCheckScaleOfMeasuredQuantity? facet[] fieldGroup[] headerInfo hidden? identification[]
    kpi[] lineItem[] masked? multiLineText? note presentationVariant[] selectionField[] selectionPresentationVariant[]
    selectionVariant[] statusInfo[] textArrangement#TEXT_FIRST|TEXT_LAST|TEXT_ONLY|TEXT_SEPARATE updateHidden?
    valueCriticality[]`,
  'UI.facet': `exclude? feature hidden? id' ${IMPORTANCE} isMap? isPartOfPreview? isSummary? label'60 parentId' position=
    purpose#FILTER|HEADER|OPERATION_PARAMETER|QUICK_CREATE|QUICK_VIEW|STANDARD qualifier' targetElement targetQualifier' url
    type#COLLECTION|${'ADDRESS BADGE CHART CONTACT DATAPOINT FIELDGROUP HEADERINFO IDENTIFICATION LINEITEM NOTE PRESENTATIONVARIANT SELECTIONPRESENTATIONVARIANT STATUSINFO URL'.replace(/ |$/g, '_REFERENCE|')}`,
  'UI.fieldGroup': `${DATA_FIELD} groupLabel'60`,
  'UI.headerInfo': "description imageUrl title typeImageUrl typeName'60 typeNamePlural'60",
  'UI.identification': DATA_FIELD,
  'UI.lineItem': DATA_FIELD,
  'UI.presentationVariant': `groupBy[] id includeGrandTotal? initialExpansionLevel= maxItems= qualifier' requestAtLeast[]
    recursiveHierarchyQualifier selectionFieldsQualifier sortOrder[] text total[] totalBy[] visualizations[]`,
  'UI.presentationVariant.sortOrder': "by' direction#ASC|DESC",
  'UI.selectionField': "element exclude? position= qualifier'",
  'UI.statusInfo': DATA_FIELD,
};
const VALUES: Record<string, Term['value']> = { '?': 'boolean', '=': 'number', "'": 'string' };

/** The members below each name, all keyed in upper case. */
export const VOCABULARY = new Map(
  Object.entries(MEMBERS).map(([parent, members]) => {
    const terms = members.split(/\s+/).map((entry): [string, Term] => {
      const [, name = '', array, rest = ''] = /^([\w*]+)(\[\])?(.*)$/.exec(entry) ?? [];
      return [
        name.toUpperCase(),
        {
          name,
          isArray: Boolean(array),
          value: VALUES[rest[0] ?? ''] ?? rest.match(/\w+/g) ?? undefined,
          longest: Number(rest.slice(1)) || undefined,
        },
      ];
    });
    return [parent.toUpperCase(), new Map(terms)];
  }),
);

export const ONLY_ON_ENTITIES =
  /^(UI\.(BADGE|CHART|HEADERINFO|(SELECTION)?PRESENTATIONVARIANT|SELECTIONVARIANT|(CREATE|UPDATE|DELETE)HIDDEN)|SEARCH\.SEARCHABLE|OBJECTMODEL\.(SEMANTICKEY|REPRESENTATIVEKEY|QUERY|USAGETYPE|RESULTSET)|METADATA|ACCESSCONTROL\.AUTHORIZATIONCHECK|ABAPCATALOG\.(VIEWENHANCEMENTCATEGORY|EXTENSIBILITY|DATAMAINTENANCE)|VDM\.VIEWTYPE|ANALYTICS\.DATACATEGORY|ODATA\.PUBLISH)\b/;
export const ONLY_ON_ELEMENTS =
  /^(UI\.(FACET|FIELDGROUP|IDENTIFICATION|SELECTIONFIELD|HIDDEN|DATAPOINT|MULTILINETEXT)|SEARCH\.(DEFAULTSEARCHELEMENT|RANKING|FUZZINESSTHRESHOLD)|SEMANTICS\.(?!INTERVAL|PERSONALDATA|VALUERANGE)\w+|AGGREGATION\.DEFAULT|OBJECTMODEL\.(TEXT\.(ELEMENT|ASSOCIATION)|FOREIGNKEY|VIRTUALELEMENT\w*))\b/;
/** What only classic views have. */
export const NOT_IN_ENTITIES: Partial<Record<string, RegExp>> = {
  hierarchy: /^CLIENT(DEPENDENT|HANDLING\.(TYPE|ALGORITHM))\b/,
  view_entity:
    /^(SEMANTICS\.(CURRENCYCODE|UNITOFMEASURE)|ABAPCATALOG\.(BUFFERING|COMPILER\.COMPAREFILTER|DBHINTS|PRESERVEKEY)|CLIENTDEPENDENT|CLIENTHANDLING\.(TYPE|ALGORITHM))\b/,
  projection:
    /^(ABAPCATALOG\.(BUFFERING|COMPILER\.COMPAREFILTER|PRESERVEKEY)|DATAAGING|CLIENTDEPENDENT|CLIENTHANDLING\.(TYPE|ALGORITHM))\b/,
};

/** Those of OData's vocabularies and of CAP, which people take for ABAP's. */
export const FOREIGN =
  /^(ASSERT|CAPABILITIES|CDS|COMMON|COMMUNICATION|CORE|DESCRIPTION|LABEL|MANDATORY|MEASURES|PERSONALDATA|READONLY|REQUIRES|RESTRICT|SAP|TITLE|VALIDATION)$/;

export const NOT_IN_METADATA_EXTENSIONS =
  /^(ABAPCATALOG|OBJECTMODEL|ODATA|VDM|CLIENTHANDLING|AGGREGATION|ENVIRONMENT|ANALYTICSDETAILS|ANALYTICS\.(DATACATEGORY|QUERY)|DEFAULTAGGREGATION|HIERARCHY|ENDUSERTEXT\.HEADING|ACCESSCONTROL\.AUTHORIZATIONCHECK|METADATA\.(ALLOWEXTENSIONS|IGNOREPROPAGATEDANNOTATIONS)|SEMANTICS\.(?!INTERVAL|PERSONALDATA|VALUERANGE)\w+)\b/;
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
