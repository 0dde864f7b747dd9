function component({ name, version, license, purl, integrity }, type) {
  const content = integrity && Buffer.from(integrity.replace('sha512-', ''), 'base64').toString('hex');
  const licenses = [license.includes(' ') ? { expression: license } : { license: { id: license } }];
  return { type, 'bom-ref': purl, name, version, purl, licenses, hashes: content && [{ alg: 'SHA-512', content }] };
}

/** The CycloneDX list for one executable. It has no time stamp: the same file gives the same list. */
export function billOfMaterials({ product, file, sha256, node, packages }) {
  const components = [component(node, 'platform'), ...packages.map((entry) => component(entry, 'library'))];
  return {
    bomFormat: 'CycloneDX',
    specVersion: '1.5',
    version: 1,
    metadata: {
      component: { ...component(product, 'application'), name: file, hashes: [{ alg: 'SHA-256', content: sha256 }] },
    },
    components,
    dependencies: [{ ref: product.purl, dependsOn: components.map((entry) => entry.purl) }],
  };
}
