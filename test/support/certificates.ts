// Made with openssl when first asked for, so that no key is ever committed and nothing expires.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from './product.js';

const AUTHORITY = 'basicConstraints=critical,CA:TRUE\nkeyUsage=critical,keyCertSign,cRLSign';

const openssl = (folder, ...args) => execFileSync('openssl', args, { cwd: folder, stdio: 'pipe' });

function issue({ name, days = 365, extensions, issuer }) {
  const folder = tempFolder({ extensions });
  const file = (base) => join(folder, base);
  const text = (base) => readFileSync(file(base), 'utf8');
  const signer = issuer ? ['-CA', issuer.certFile, '-CAkey', issuer.keyFile] : ['-signkey', 'key.pem'];
  const terms = ['-days', `${days}`, '-sha256', '-set_serial', `0x01${randomBytes(8).toString('hex')}`];
  openssl(folder, 'ecparam', '-name', 'prime256v1', '-genkey', '-noout', '-out', 'key.pem');
  openssl(folder, 'req', '-new', '-key', 'key.pem', '-subj', `/CN=${name}`, '-out', 'request');
  openssl(folder, 'x509', '-req', '-in', 'request', ...signer, ...terms, '-extfile', 'extensions', '-out', 'cert.pem');
  const chain = issuer ? text('cert.pem') + issuer.chain : '';
  writeFileSync(file('chain.pem'), chain);
  return {
    cert: text('cert.pem'),
    certFile: file('cert.pem'),
    key: text('key.pem'),
    keyFile: file('key.pem'),
    chain,
    chainFile: file('chain.pem'),
    encryptedKeyFile(passphrase) {
      openssl(folder, 'pkcs8', '-topk8', '-in', 'key.pem', '-passout', `pass:${passphrase}`, '-out', 'encrypted.pem');
      return file('encrypted.pem');
    },
    pfxFile(passphrase) {
      const parts = ['-in', 'chain.pem', '-inkey', 'key.pem'];
      openssl(folder, 'pkcs12', '-export', ...parts, '-passout', `pass:${passphrase}`, '-out', 'bundle.pfx');
      return file('bundle.pfx');
    },
  };
}

function authority(name, issuer?) {
  const own = issue({ name, extensions: AUTHORITY, issuer });
  return {
    ...own,
    intermediate: (intermediateName = 'Test Intermediate') => authority(intermediateName, own),
    server: ({ name = 'localhost', altNames = 'DNS:localhost,IP:127.0.0.1,IP:::1', days = 365 } = {}) =>
      issue({ name, days, issuer: own, extensions: `subjectAltName=${altNames}\nextendedKeyUsage=serverAuth` }),
    client: ({ name = 'DEVELOPER', days = 365 } = {}) =>
      issue({ name, days, issuer: own, extensions: 'extendedKeyUsage=clientAuth' }),
  };
}

export const createAuthority = (name = 'Test Root') => authority(name);
