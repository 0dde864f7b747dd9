// The families of SAP's objects of which its lists for ABAP Cloud release none.
import { standardObject } from './index.js';

const FIORI = 'a RAP service, or IF_OO_ADT_CLASSRUN for a console';
const CLASSES: [names: RegExp, instead: string][] = [
  [/^(CL|IF|CX)_(GUI|SALV)_/, FIORI],
  [/^(CL|IF)_HTTP_CLIENT$/, 'CL_WEB_HTTP_CLIENT_MANAGER'],
  [/^CL_(DOCUMENT_)?BCS$/, 'CL_BCS_MAIL_MESSAGE'],
  [/^CL_ABAP_(CONV_(IN|OUT)_CE|CODEPAGE)$/, 'CL_ABAP_CONV_CODEPAGE'],
];
const MODULES: typeof CLASSES = [
  [/^(REUSE_ALV|POPUP_TO|GUI)_/, FIORI],
  [/^BAL_/, 'CL_BALI_LOG'],
  [/^NUMBER_GET_NEXT$/, 'CL_NUMBERRANGE_RUNTIME'],
  [/^GUID_CREATE$/, 'CL_SYSTEM_UUID'],
  [/^CONVERSION_EXIT_ALPHA_/, 'the option ALPHA of a string template'],
];

/** What ABAP Cloud has in place of a classic object. The tables of the flight scenario /DMO/ are Cloud objects. */
export function classicSuccessor(name: string, isModule: boolean): string | undefined {
  if (!isModule && name[0] !== '/' && standardObject(name)?.kind === 'table') return 'a released CDS view or API';
  return (isModule ? MODULES : CLASSES).find(([names]) => names.test(name))?.[1];
}
