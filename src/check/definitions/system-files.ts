// One object of SAP as the files that the offline engine reads.
import { ifAnswered, readXml, unreadable } from '../../adt/answers.js';
import { ADT_ROOT, type AdtResponse } from '../../adt/client.js';
import { dataElementFile, domainFile, tableTypeFile } from '../../adt/dictionary/abapgit-xml.js';
import { appendsOf, elementsOfView, fieldsOf } from '../../adt/dictionary/element-info.js';
import { ifFound } from '../../adt/repository.js';
import { encodeName, nameIn } from '../../adt/uris.js';
import type { Definitions, ObjectKind } from '../../common/model.js';
import type { XmlElement } from '../../common/xml.js';
import { withoutComments } from '../abap-text.js';
import { typeOf } from '../object-types.js';
import { INCLUDES } from '../sap/subject.js';
import type { Sap } from '../sap/system.js';
import * as declared from './declarations.js';

export type Files = Definitions['files'];
/** Undefined when SAP has no such object; no files when it has one that cannot be written down. */
type Found = Promise<Files | undefined>;

const MAX_APPENDS = 200;

export function fileName(name: string, ending: string): string {
  return `${name.replaceAll('/', '#')}.${ending}`.toLowerCase();
}

function collectionOf(kind: ObjectKind): string {
  return typeOf(kind).collection;
}

export class SystemFiles {
  private readonly sap: Sap;
  private readonly query: Record<string, string> | undefined;

  /** Unless `activeOnly`, the user's own drafts count, as they do for SAP's compiler. */
  constructor(sap: Sap, activeOnly: boolean) {
    this.sap = sap;
    this.query = activeOnly ? { version: 'active' } : undefined;
  }

  /** `uri` is the one that the search gave. It only lends a name: some listed URIs cause a dump when read. */
  async read(type: string, name: string, uri = ''): Found {
    switch (type) {
      case 'CLAS/OC':
        return this.sourceFile(collectionOf('class'), name, 'clas.abap', declared.classDeclaration);
      case 'INTF/OI':
        return this.sourceFile(collectionOf('interface'), name, 'intf.abap', declared.interfaceDeclaration);
      case 'PROG/I':
        return this.sourceFile(INCLUDES, name, 'prog.abap', withoutComments);
      case 'TYPE/DG':
        return this.sourceFile('ddic/typegroups', name, 'type.abap', declared.typePoolDeclaration);
      case 'DTEL/DE':
        return this.documentFile('data_element', name, 'dtel.xml', dataElementFile);
      case 'DOMA/DD':
        return this.documentFile('domain', name, 'doma.xml', domainFile);
      case 'TTYP/DA':
        return this.documentFile('table_type', name, 'ttyp.xml', tableTypeFile);
      case 'TABL/DT':
      case 'TABL/DS':
        return this.table(name, type === 'TABL/DT');
      case 'VIEW/DV':
        return this.flat(name, true);
      case 'DDLS/DF':
      case 'STOB/DO':
        return this.view(name, nameIn(uri, 'sources') ?? name);
      case 'FUGR/FF':
        return this.module(name, nameIn(uri, 'groups'));
      default:
        return undefined;
    }
  }

  private async get(collection: string, path: string, accept: string): Promise<AdtResponse | undefined> {
    if (!(await this.sap.offers(collection))) return undefined;
    return ifFound(this.sap.client, {
      method: 'GET',
      path: `${ADT_ROOT}/${collection}/${path}`,
      query: this.query,
      accept,
    });
  }

  private async source(
    collection: string,
    path: string,
    take: (source: string) => string | undefined,
  ): Promise<string | undefined> {
    const response = await this.get(collection, `${path}/source/main`, 'text/plain');
    const text = response && take(response.body.replace(/\r\n?/g, '\n'));
    if (response && text === undefined) throw unreadable(this.sap.client, 'a source that is not whole');
    return text;
  }

  private async sourceFile(
    collection: string,
    name: string,
    ending: string,
    take: (source: string) => string | undefined,
  ): Found {
    const text = await this.source(collection, encodeName(name), take);
    return text === undefined ? undefined : { [fileName(name, ending)]: text };
  }

  private async documentFile(
    kind: ObjectKind,
    name: string,
    ending: string,
    convert: (name: string, document: XmlElement) => string | undefined,
  ): Found {
    const response = await this.get(collectionOf(kind), encodeName(name), '*/*');
    const text = response && convert(name, readXml(this.sap.client, response));
    if (response && !text) throw unreadable(this.sap.client, `a ${typeOf(kind).label} without its type`);
    return text ? { [fileName(name, ending)]: text } : undefined;
  }

  private async module(name: string, group: string | undefined): Found {
    if (!group) return undefined;
    const path = `${encodeName(group)}/fmodules/${encodeName(name)}`;
    const text = await this.source(collectionOf('function_module'), path, declared.functionDeclaration);
    return text ? { [fileName(group, `fugr.${fileName(name, 'abap')}`)]: text } : undefined;
  }

  private async flat(name: string, isTable: boolean): Found {
    const fields = (await this.sap.offers('ddic/elementinfo')) ? await fieldsOf(this.sap.client, name) : undefined;
    const text = fields && declared.flatDeclaration(name, isTable, fields);
    return fields && (text ? { [fileName(name, 'tabl.ddic')]: text } : {});
  }

  /** Appends come first, so that a folder never holds a table without them. */
  private async table(name: string, isTable: boolean, seen = new Set<string>()): Found {
    const collection = collectionOf(isTable ? 'table' : 'structure');
    const source = await this.source(collection, encodeName(name), declared.wholeDdl);
    if (!source) return this.flat(name, isTable);
    const isAppend = seen.size > 0;
    seen.add(name);
    const appends = await ifAnswered(appendsOf(this.sap.client, `${ADT_ROOT}/${collection}/${encodeName(name)}`));
    if (!appends && !isAppend) return (!declared.hasNamedInclude(source) && (await this.flat(name, isTable))) || {};
    const files: Files = {};
    for (const append of (appends ?? []).filter((each) => !seen.has(each))) {
      const ofAppend = seen.size < MAX_APPENDS ? await this.table(append, false, seen) : undefined;
      if (!ofAppend?.[fileName(append, 'tabl.ddic')]) return {};
      Object.assign(files, ofAppend);
    }
    return { ...files, [fileName(name, 'tabl.ddic')]: source };
  }

  private async view(name: string, sourceName: string): Found {
    const source = await this.source(collectionOf('view'), encodeName(sourceName), declared.wholeDdl);
    if (!source) return undefined;
    const elements = (await this.sap.offers('ddic/ddl/elementinfo'))
      ? await elementsOfView(this.sap.client, name)
      : undefined;
    const text = declared.withAllElements(source, elements ?? []);
    if (!text) return {};
    const isRoot = /\broot\s/i.test(source);
    const behavior =
      isRoot && (await this.sourceFile(collectionOf('behavior_definition'), name, 'bdef.asbdef', declared.wholeDdl));
    return { ...behavior, [fileName(name, 'ddls.asddls')]: text };
  }
}
