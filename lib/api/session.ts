/** `GET /api/session`: answers without an engine, so it also tests the token. */
export interface Session {
  version: string;
  readOnly: boolean;
}

/** `POST /api/links` with `{url}`: the same address, good for one GET without the token. */
export interface DownloadLink {
  url: string;
  expiresAt: string;
}
