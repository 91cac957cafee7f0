const VALID_NAME = /^-*[^\0- =\x7f-\xa0-][^\0- =\x7f-\xa0]*$/;

/**
 * A flag name that stands for a dash and any digits, as in `head -5`. If an integer flag has the
 * option `names: ["-<n>"]`, typing `-5` gives it the value 5.
 */
export const NUMERIC_NAME = "-<n>";

/**
 * Whether a user could type `name` as the name of a flag or a command. A valid name has no space,
 * no control character and no `=`, and is more than dashes.
 */
export function isValidName(name: unknown): name is string {
  return typeof name === "string" && VALID_NAME.test(name);
}
