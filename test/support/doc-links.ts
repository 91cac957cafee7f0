import { posix } from "node:path";

const withoutCodeBlocks = (text: string) => text.replace(/^```[^]*?^```/gm, "");

/** The links and images of a page that point into the repository. `file` starts from its root. */
export function linksIn(page: string, text: string) {
  const links = withoutCodeBlocks(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].map(([, target, anchor]) => ({
    page,
    file: target ? posix.join(posix.dirname(page), target) : page,
    anchor,
  }));
}

/** The anchors that GitHub gives to the headings of a page. */
export function anchorsIn(text: string) {
  return [...withoutCodeBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
