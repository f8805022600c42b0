import { Environment } from '../../dist/platform/config/environment.js';
import { Settings } from '../../dist/platform/config/settings.js';
import { permittedAddresses } from '../../dist/platform/outbound/address-rule.js';

// Nothing here opens a socket or asks a name server.
const rangesIn = (OUTBOUND_ALLOW) =>
  new Settings(new Environment({ OUTBOUND_ALLOW })).outboundAllow;

const permitted = (url, addresses, allow) =>
  permittedAddresses(new URL(url), rangesIn(allow), async () => addresses);

const PUBLIC = ['93.184.215.14', '2606:2800:21f:cb07::1'];

describe('the addresses that a request may go to', () => {
  it('are the public ones, over https only', async () => {
    expect(await permitted('https://app.test', PUBLIC)).toEqual(PUBLIC);
    await expect(permitted('http://app.test', PUBLIC)).rejects.toThrow(
      'must start with https://',
    );
  });

  it.each(
    `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1
     172.16.0.1 172.31.255.255 192.0.0.8 192.0.2.1 192.88.99.1 192.168.1.1
     198.18.0.1 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255
     :: ::1 ::7f00:1 ::ffff:127.0.0.1 ::ffff:5db8:d70e ::ffff:0:a00:1
     64:ff9b::a00:1 64:ff9b:1::1 100::1 100:0:0:1::1 2001::1 2001:2::1
     2001:db8::1 2002:a00:1::1 3fff::1 4000::1 5f00::1 fc00::1 fd12::1 fe80::1
     fec0::1 ff02::1`.split(/\s+/),
  )('exclude %s, behind a name or in the URL', async (address) => {
    const host = address.includes(':') ? `[${address}]` : address;
    await expect(permitted('https://app.test', [address])).rejects.toThrow(
      'not public',
    );
    await expect(permitted(`https://${host}`, PUBLIC)).rejects.toThrow(
      'not public',
    );
  });

  it.each(['2130706433', '0x7f.1', '0177.0.0.1', '127.1', '127.0.0.1.'])(
    'exclude loopback spelt as %s',
    (host) =>
      expect(permitted(`https://${host}`, PUBLIC)).rejects.toThrow(
        'not public',
      ),
  );

  it("are only the permitted ones among a name's", async () => {
    const all = ['10.0.0.1', ...PUBLIC, '::1'];
    expect(await permitted('https://app.test', all)).toEqual(PUBLIC);
    expect(await permitted('http://app.test', all, '::1')).toEqual(['::1']);
  });

  it.each(['http', 'https'])(
    'include those of OUTBOUND_ALLOW, over %s',
    async (scheme) => {
      const inside = ['10.1.2.3', '::ffff:10.1.2.3', '127.0.0.1', 'fd00::9'];
      const outside = ['10.2.0.1', '127.0.0.2', 'fd01::9', '64:ff9b::a01:203'];
      const allow = '10.1.0.0/16, 127.0.0.1 ,fd00::/16';
      expect(
        await permitted(`${scheme}://app.test`, [...outside, ...inside], allow),
      ).toEqual(inside);
    },
  );

  it('include none for another scheme', () =>
    expect(permitted('ftp://10.0.0.1', [], '10.0.0.1')).rejects.toThrow(
      'must start with https://',
    ));
});

it.each([
  'localhost',
  '10',
  '010.0.0.1',
  '10.0.0.0/33',
  '10.0.0.0/',
  '10.0.0.1:80',
  '10.0.0.1 10.0.0.2',
  '::ffff:10.0.0.1',
])('refuses OUTBOUND_ALLOW=%s', (text) => {
  expect(() => rangesIn(text)).toThrow('OUTBOUND_ALLOW must be IP addresses');
});
