// The one record of settings that every dialect with directives and roles is read with.

import type { Config } from "./model/config.ts";
import type { Extensions } from "./model/context.ts";
import type { Roles } from "./model/document.ts";

/** Plain values, and the code that a project adds to the standard roles and directives. */
export interface ReadSettings extends Config, Extensions {
  /** More roles, by name in lower case. They take the place of standard ones. */
  roles?: Roles;
}
