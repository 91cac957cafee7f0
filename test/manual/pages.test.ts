import { expect } from "chai";
import fc from "fast-check";
import { command } from "../../src";
import { manPage, markdown } from "../../src/manual";
import { ship } from "../command/ship";
import { textOf } from "../support/arbitraries";
import { describeWith, spawn } from "../support/processes";

/** A program that has the same text in every option that a manual shows. */
const withText = (help: string) =>
  command({
    name: "x",
    help,
    footer: help,
    examples: [{ line: help, help }],
    commands: {
      a: {
        help,
        flags: { f: { type: "s", help, section: `s${help}`, placeholder: `p${help}`, env: "F" } },
      },
    },
  });

describe("describe", () => {
  it("gives the whole tree as plain JSON", () => {
    const tree = ship.describe();
    expect(JSON.parse(JSON.stringify(tree))).to.eql(tree);
    const [push, remote] = tree.commands;
    expect(remote!.commands[0]!.path).to.equal("remote add");
    expect(push!.flags[1]).to.deep.include({
      names: ["-p", "--port"],
      default: "8080",
      env: "SHIP_PORT",
      inheritedFrom: "",
    });
  });
});

describe("markdown", () => {
  it("covers commands, flags and variables", () => {
    expect(markdown(ship))
      .to.match(/^# ship 1\.2\.0\n/)
      .and.include("### ship remote add\n")
      .and.include("- `-p, --port <uint16>`: Port to use. (default: 8080; env: SHIP_PORT)\n")
      .and.include("## Environment\n\n- `SHIP_PORT`: Sets --port. Port to use.\n");
  });

  it("escapes markup in help texts", () => {
    expect(markdown(withText("# <b>*a*</b> [x](y) ```\n1. _z_ & a|b")))
      .to.include("\\# \\<b\\>\\*a\\*\\</b\\> \\[x\\](y) \\`\\`\\`\\\n1\\. \\_z\\_ \\& a\\|b")
      .and.include("````text\nx # <b>");
  });

  it("leaves out what is hidden", () => {
    const cli = command({
      name: "x",
      flags: { inner: { type: "b", env: "INNER", hidden: true } },
      commands: { inner: { hidden: true } },
    });
    expect(markdown(cli) + manPage(cli)).not.to.match(/inner/i);
  });
});

describeWith("mandoc", "a man page", () => {
  const mandoc = (page: string, ...options: string[]) => spawn("mandoc", options, { input: page });

  it("passes mandoc's lint, whatever the help texts contain", () => {
    const pieces = [
      ..."\\.'\"- \n\té😀",
      ".SH X",
      "\\fB",
      "\x1b[1m",
      "word ".repeat(20),
      "x".repeat(90),
    ];
    fc.assert(
      fc.property(textOf(pieces), (text) => {
        expect(mandoc(manPage(withText(text)), "-Tlint")).to.eql({
          status: 0,
          stdout: "",
          stderr: "",
        });
      }),
      { numRuns: 100 },
    );
  });

  it("shows help texts literally, and covers nested commands", () => {
    // eslint-disable-next-line no-control-regex -- bold is a character, a backspace and the character
    const render = (page: string) => mandoc(page, "-Tutf8").stdout.replace(/.\x08/gu, "");
    expect(render(manPage(withText(".SH 'a' \\fB--b é")))).to.include("       .SH 'a' \\fB--b é\n");
    expect(render(manPage(ship)))
      .to.include("ship remote add [flags] <n:float64>")
      .and.include("SHIP_TAGS");
  });
});

describe("a URL in Markdown", () => {
  const urls = [
    "https://example.com/a",
    "https://example.com/~me/a_b_?x=1&y=2#top",
    "https://example.com/a_(b)",
    "www.example.com/a#b",
  ];
  for (const url of urls) {
    it(`is a whole link in GitHub's dialect: ${url}`, async () => {
      const { marked } = module.require("marked");
      const help = `See ${url}\nor (${url}), and ${url}.`;
      const html: string = marked.parse(
        markdown(command({ name: "x", help, flags: { a: { type: "b", help } } })),
        { gfm: true },
      );
      const links = [
        ...html.replaceAll("&amp;", "&").matchAll(/<a href="(?:http:\/\/)?(.*?)">(.*?)<\/a>/g),
      ].map(([, ...parts]) => parts);
      expect(links).to.eql(Array(6).fill([url, url]));
      expect(html).not.to.include("\\");
    });
  }
});
