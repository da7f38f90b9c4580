/** A staff member who is signed in to the portal's API. */

export interface Staff {
  organisationId: string;
  siteId: string;

  /** A GET, or with a body a POST. Fails on an answer that is no success. */
  ask<Answer>(path: string, body?: object): Promise<Answer>;
}

export async function signIn(portal: string, account: object): Promise<Staff> {
  const headers: Record<string, string> = { 'content-type': 'application/json' };

  async function ask<Answer>(path: string, body?: object): Promise<Answer> {
    const answer = await fetch(portal + path, {
      headers,
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    if (!answer.ok) throw new Error(`${path}: ${await answer.text()}`);

    headers.cookie ??= answer.headers.getSetCookie()[0]?.split(';')[0] ?? '';
    return answer.json();
  }

  await ask('/api/session', account);
  const session = await ask<{ organisationId: string; sites: [{ id: string }] }>('/api/session');

  return { organisationId: session.organisationId, siteId: session.sites[0].id, ask };
}
