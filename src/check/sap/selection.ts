import { packageContents } from '../../adt/package-contents.js';
import type { ObjectReference } from '../../adt/repository.js';
import { transportObjects } from '../../adt/transport-request.js';
import { nameIn } from '../../adt/uris.js';
import { inParallel } from '../../common/parallel.js';
import { ADT_TYPES } from '../../common/type-codes.js';
import type { Limits } from '../../config/settings.js';
import { assertBatchSize, type Listing } from '../batch-result.js';
import { OBJECT_TYPES } from '../object-types.js';
import { objectName, type Selection } from '../request.js';
import { findObject, notFound } from './existence.js';
import type { BatchRequest } from './grouped.js';
import { subjectOf } from './subject.js';
import type { Sap } from './system.js';

function requestFor({ type, name, uri }: ObjectReference): BatchRequest | undefined {
  const group = nameIn(uri, 'groups');
  // Only a reference with a URI comes from the repository. A transport request also names deleted objects.
  const listed = uri !== '';
  if (type === 'PROG/I') return { kind: 'program', name, isInclude: true };
  if (type === 'FUGR/I' && group) return { kind: 'program', name: nameIn(uri) ?? name, group, listed };
  const kind = OBJECT_TYPES.find((each) => ADT_TYPES[each.kind] === type)?.kind;
  if (kind === 'function_module') return { kind, name: nameIn(uri, 'fmodules') ?? name, group, listed };
  return kind && { kind, name: (kind === 'function_group' && group) || name, listed };
}

function add(listing: Listing<BatchRequest>, references: ObjectReference[]): void {
  for (const reference of references) {
    const request = requestFor(reference);
    if (request) listing.requests.push(request);
    else listing.unsupported.push({ type: reference.type, name: reference.name });
  }
}

async function assertPackageExists(sap: Sap, name: string): Promise<void> {
  const request = { kind: 'package', name } as const;
  const subject = subjectOf(request);
  const state = subject && (await findObject(sap, subject)).state;
  if (state?.exists === false) throw notFound(sap, request);
}

async function addPackage(
  sap: Sap,
  listing: Listing<BatchRequest>,
  selection: Selection,
  limits: Limits,
): Promise<void> {
  const root = objectName(selection.package ?? '');
  const seen = new Set([root]);
  for (let level = [root]; level.length > 0; ) {
    const next: string[] = [];
    await inParallel(level, limits.sapParallel, async (name) => {
      const rows = await packageContents(sap.client, name);
      // SAP lists an empty package and a missing one alike.
      if (rows.length === 0 && name === root) await assertPackageExists(sap, root);
      for (const row of rows) {
        if (row.type !== 'DEVC/K') add(listing, [row]);
        else if (selection.subpackages !== false && !seen.has(row.name) && seen.add(row.name)) next.push(row.name);
      }
      assertBatchSize(Math.max(listing.requests.length, seen.size), limits);
    });
    level = next;
  }
}

/** The objects that a selection names by package, draft state or transport request. */
export async function listOnSap(sap: Sap, selection: Selection, limits: Limits): Promise<Listing<BatchRequest>> {
  const listing: Listing<BatchRequest> = { requests: [], unsupported: [] };
  if (selection.package !== undefined) await addPackage(sap, listing, selection, limits);
  if (selection.inactive) add(listing, await sap.inactiveObjects());
  if (selection.transportRequest !== undefined) {
    add(listing, await transportObjects(sap.client, objectName(selection.transportRequest)));
  }
  return listing;
}
