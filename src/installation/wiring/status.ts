import { ownAddress, urlOf } from '#platform/http/listener.ts';
import type { TrustLists } from '#protocol/certificates/trust-lists.ts';
import type { Policy } from '#protocol/policy/types.ts';
import type { CertificatesService } from '#services/certificates/index.ts';
import { openPolicy, type PolicyService } from '#services/policy/index.ts';
import type { Provider } from '#services/validation/context.ts';
import type { Settings } from '../configuration/settings.ts';
import { type Core, optionsOf } from './core.ts';

/** The policy, and the two services that act on it and on the trust lists. */
export async function wireStatus(
  core: Core,
  { trust }: CertificatesService,
): Promise<{ policy: PolicyService }> {
  const { settings, keep } = core;
  const publicUrl = (): string => core.urlOf('public');

  const knowledge = {
    trustLists: (): Promise<TrustLists> => trust.lists(),
    policy: (): Promise<Policy> => policy.current(),
  };

  async function providerOf(kid: string): Promise<Provider | undefined> {
    const listed = (await policy.listings()).providers.find(({ key }) => key?.kid === kid);

    return listed?.key && { ...listed, key: listed.key };
  }

  if (settings.reissuing.enabled) {
    const { openReissuing } = await import('#services/reissuing/index.ts');
    const reissuing = await openReissuing(
      { ...core, settings: settings.reissuing },
      { ...knowledge, training: settings.demo },
    );
    await trust.addSigners([keep(reissuing).signerCertificate]);
  }

  const ports = { ...knowledge, providerOf, publicUrl };
  const checks = settings.validation.enabled && (await import('#services/validation/index.ts'));
  const validation = checks
    ? keep(await checks.openValidation(optionsOf(core, 'validation'), ports))
    : undefined;

  const policy = keep(
    await openPolicy(optionsOf(core, 'policy'), {
      publicUrl,
      canReissue: settings.reissuing.enabled,
      ownValidationService: validation && {
        name: settings.operator.name,
        hostname: publicHostOf(settings),
        fingerprint: validation.fingerprint,
      },
    }),
  );

  return { policy };
}

/** The allow list is signed before any port is open. It names hosts only. */
function publicHostOf({ publicUrl, host }: Settings): string {
  return new URL(publicUrl ?? urlOf('http', ownAddress(host), 80)).hostname;
}
