export const ADT_ROOT = '/sap/bc/adt';

export type Hosts = Partial<Record<'class' | 'interface', string>>;

export interface AdtRequest {
  method: 'GET' | 'POST';
  /** From the host's root, already percent-encoded, without a query. */
  path: string;
  /** Not yet encoded. Client and language are added to it. */
  query?: Record<string, string>;
  accept: string;
  contentType?: string;
  body?: string;
  signal?: AbortSignal;
  /** Uses the long time-out. */
  slow?: boolean;
  /** Leaves something behind on the server, so it is not repeated after a transient fault. */
  once?: boolean;
}

export interface AdtResponse {
  status: number;
  header(name: string): string | undefined;
  body: string;
}

/**
 * One SAP user on one system. `request` handles logon, token, cookies and retries, and throws a CheckError when the
 * network, the logon or something in front of ADT is at fault. What ADT itself answers is returned, a 404 too.
 */
export interface AdtClient {
  /** The system's name, for messages. */
  readonly system: string;
  /** How deep an XML answer may nest, when not as deep as the reader's default. */
  readonly maxNesting?: number;
  /** Existing, empty objects under whose names new ones are checked. */
  readonly hosts?: Hosts;
  request(request: AdtRequest): Promise<AdtResponse>;
}
