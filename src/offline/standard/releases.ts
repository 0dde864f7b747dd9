// The first release that can have a family of SAP's objects. From the release news, and from lists of the objects
// that systems of 7.02, 7.31, 7.50 and 7.54 have (abapedia/object-existence).

/** Patterns of names. The latest release that matches counts. */
const FAMILIES = Object.entries({
  758: 'CL_ABAP_(DIFF|BIGINT|RATIONAL|BEHAVIOR_EVENT_HANDLER)',
  755: `(.._)?XCO_CP\\w* .._(BALI|BCS_MAIL|BOTD|FHC)_\\w+ CX_BCS_MAIL ABP_(CREATION|LASTCHANGE|LOCINST)_\\w+ .._WEB_HTTP_CLIENT\\w*
    CL_(HTTP|SOAP)_DESTINATION_PROVIDER CL_(APJ_RT_API|EXCHANGE_RATES|FP_ADS_UTIL|FP_FDP_SERVICES|RSPO_PDF_MERGER)`,
  753: '.._ABAP_BEH(V|AVIOR)\\w* ABP_BEHV_\\w+ .._RAP_QUERY_\\w+ CL_ABAP_CONV_CODEPAGE IF_ABAP_CONV_(IN|OUT)',
  751: `.._WEB_HTTP_\\w+ IF_SADL_EXIT_(CALC_ELEMENT_READ|SORT_TRANSFORM) IF_APJ_[DR]T_EXEC_OBJECT IF_HTTP_SERVICE_EXTENSION .._IXML_CORE
    CL_(ABAP_ENUMDESCR|RFC_DESTINATION_PROVIDER|SCAL_UTILS|UOM_CONVERSION) CX_SY_(CONVERSION_NOT_SUPPORTED|OPEN_SQL_DATA_ERROR)`,
  750: 'IF_T100_DYN_MSG CL_ABAP_RANDOM_INT8',
  740: 'CX_SY_ITAB_LINE_NOT_FOUND IF_AMDP_MARKER_HDB IF_OO_ADT_CLASSRUN CL_ABAP_PARALLEL SYSUUID_C36',
})
  .reverse()
  .map(([since, names]) => ({ since: Number(since), names: new RegExp(`^(${names.replace(/\s+/g, '|')})$`) }));

export function familyRelease(upperCaseName: string): number | undefined {
  return FAMILIES.find(({ names }) => names.test(upperCaseName))?.since;
}
