import ipaddr from "ipaddr.js";
import { defineType, type Converter } from "..";

export interface Cidr {
  /** Canonical text. Bits after the prefix are kept. */
  address: string;
  prefix: number;
}

/** The longest IPv6 address: six full groups and a dotted quad. */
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

/** ipaddr.js allows octal in a closing dotted quad, and reads `::1.2.3.4` as `::ffff:1.2.3.4`. */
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

function addressOf(name: string, parse: (text: string) => string): Converter<string> {
  return { name, tsType: "string", parse, format: (address) => address };
}

/** `ip`, `ip4` and `ip6` give the address's canonical text. */
export const ip = defineType({
  code: "ip",
  ...addressOf("IP address", parseAddress),
  sizes: { 4: addressOf("IPv4 address", parseIPv4), 6: addressOf("IPv6 address", parseIPv6) },
});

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
