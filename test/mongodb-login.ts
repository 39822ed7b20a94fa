import { createHash, createHmac, pbkdf2Sync } from 'node:crypto';

const [SALT, ROUNDS] = [Buffer.from('the double'), 4096];
const REFUSED = { ok: 0, code: 18, errmsg: 'Authentication failed.' };
const hmac = (key, text) => createHmac('sha256', key).update(text).digest();
const step = (text, done) => ({ conversationId: 1, done, payload: Buffer.from(text) });

/** One connection's login by SCRAM-SHA-256 (RFC 5802 and 7677), among users of the form `{ password, privileges }`. */
export function loginCommands(users) {
  let user, exchange;
  let authInfo = { authenticatedUsers: [], authenticatedUserPrivileges: [] };
  return {
    saslStart({ payload }) {
      const [first, name, nonce] = /n=([^,]*),r=(.*)$/.exec(payload.toString('utf8'));
      if (!users[name]) return REFUSED;
      const challenge = `r=${nonce}double,s=${SALT.toString('base64')},i=${ROUNDS}`;
      [user, exchange] = [name, `${first},${challenge}`];
      return step(challenge, false);
    },
    saslContinue({ payload }) {
      const [answer, proof] = payload.toString('utf8').split(',p=');
      const salted = pbkdf2Sync(users[user].password, SALT, ROUNDS, 32, 'sha256');
      const key = hmac(salted, 'Client Key');
      const signature = hmac(createHash('sha256').update(key).digest(), `${exchange},${answer}`);
      if (!Buffer.from(proof, 'base64').equals(key.map((byte, at) => byte ^ signature[at]))) return REFUSED;
      authInfo = { authenticatedUsers: [{ user }], authenticatedUserPrivileges: users[user].privileges };
      return step(`v=${hmac(hmac(salted, 'Server Key'), `${exchange},${answer}`).toString('base64')}`, true);
    },
    connectionStatus: () => ({ authInfo }),
  };
}
