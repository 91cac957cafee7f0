// The argument types `ip` and `cidr`. Both return an address in canonical form, so that each
// address has one spelling: `2001:DB8:0:0:0:0:0:1` becomes `2001:db8::1`. The zone of an IPv6
// address, such as `%eth0`, names a network interface.

import ipaddr from "ipaddr.js";
import { defineType, type Converter } from "..";

/** A block of IP addresses, as the type `cidr` parses it. */
export interface Cidr {
  /** The address in canonical form. Host bits stay: `192.0.2.7/24` gives `192.0.2.7`. */
  address: string;
  /** The number after the slash: 0 to 32 for IPv4, or 0 to 128 for IPv6. */
  prefix: number;
}

/** The length of the longest IPv6 address, which has six full groups and then an IPv4 address. */
const MAX_LENGTH = 45;

function parseIPv4(text: string): string {
  if (text.length <= MAX_LENGTH && ipaddr.IPv4.isValidFourPartDecimal(text)) return text;
  throw new Error(
    /(?:^|\.)0[\dx]/i.test(text)
      ? "leading zeros, octal and hex are refused, because programs disagree on what they mean"
      : "write four numbers from 0 to 255, as in 192.0.2.1",
  );
}

function parseIPv6(text: string): string {
  const [address = "", ...zones] = text.split("%", 3);
  if (zones.length > 1 || zones.some((zone) => !/^[^\p{C}\p{Z}]+$/u.test(zone))) {
    throw new Error("a zone is written as in fe80::1%eth0");
  }
  const groups = address.length <= MAX_LENGTH ? withoutDottedQuad(address) : "";
  if (!/^[\da-f:]+$/i.test(groups) || /[^:]{5}/.test(groups) || !ipaddr.IPv6.isValid(groups)) {
    throw new Error("write eight hex groups, or fewer with one ::, as in 2001:db8::1");
  }
  const parsed = ipaddr.IPv6.parse(groups);
  const canonical = parsed.isIPv4MappedAddress()
    ? `::ffff:${parsed.toIPv4Address().toString()}`
    : parsed.toRFC5952String();
  return [canonical, ...zones].join("%");
}

/**
 * Rewrites an IPv4 address at the end of an IPv6 address as two hex groups: `::1.2.3.4` becomes
 * `::102:304`. This is not left to ipaddr.js, which accepts octal there, and which wrongly reads
 * `::1.2.3.4` as `::ffff:1.2.3.4`.
 */
function withoutDottedQuad(address: string): string {
  return address.replace(/(?<=:)[^:]*\.[^:]*$/, (quad) => {
    const mapped = ipaddr.IPv4.parse(parseIPv4(quad)).toIPv4MappedAddress();
    return mapped.toNormalizedString().split(":").slice(-2).join(":");
  });
}

function parseAddress(text: string): string {
  if (/^(?:[\d.]+|\[.*\]):\d+$/.test(text)) throw new Error("leave out the port");
  return text.includes(":") ? parseIPv6(text) : parseIPv4(text);
}

function addressConverter(name: string, parse: (text: string) => string): Converter<string> {
  return { name, tsType: "string", parse, format: (address) => address };
}

/**
 * The type `ip`: an IPv4 or IPv6 address, returned as a string in canonical form. `ip4` and `ip6`
 * accept only one version. An IPv6 address may have a zone, as in `fe80::1%eth0`.
 */
export const ip = defineType({
  code: "ip",
  ...addressConverter("IP address", parseAddress),
  sizes: {
    4: addressConverter("IPv4 address", parseIPv4),
    6: addressConverter("IPv6 address", parseIPv6),
  },
});

/** The type `cidr`: an address block such as `192.0.2.0/24`, returned as `{ address, prefix }`. */
export const cidr = defineType({
  code: "cidr",
  name: "CIDR block",
  tsType: "{ address: string; prefix: number }",
  parse(text): Cidr {
    const [, host, length] = /^([^/%]*)\/(0|[1-9]\d*)$/.exec(text) ?? [];
    if (host === undefined) {
      throw new Error("write an address with no zone, a slash and a prefix, as in 192.0.2.0/24");
    }
    const address = parseAddress(host);
    const prefix = Number(length);
    const limit = address.includes(":") ? 128 : 32;
    if (prefix > limit) throw new RangeError(`the prefix goes from 0 to ${limit}`);
    return { address, prefix };
  },
  format: ({ address, prefix }) => `${address}/${prefix}`,
});
