// without_search.ts SOURCES FOLDER: writes a site as st.doc does, but for its search index.
import { SiteBuilder } from "../../lib/documents/site/builder.ts";
import { settleOptions } from "../../lib/documents/site/options.ts";
import { SiteFolder } from "../../lib/documents/site/output.ts";

const [sources, folder] = Deno.args, options = settleOptions({});
const built = await new SiteBuilder([sources], options).build();
await new SiteFolder(folder).update(built!.files, options);
