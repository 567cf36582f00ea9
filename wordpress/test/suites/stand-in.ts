import { onTestFinished } from "vitest";
import { contract } from "../../../testing/test/contract";
import { SECRET } from "../embedded";
import { CLOSE_REST } from "./preview";

const STRUCTURES = { plain: "", dated: "/%year%/%monthnum%/%day%/%postname%/" };

export function standIn(site) {
  const create = async (route, fields) => (await site.admin.rest("POST", `wp/v2/${route}`, fields)).id;
  async function setOption(name, value) {
    const write = (text) => site.php(`update_option('${name}', '${text}'); delete_option('rewrite_rules');`);
    const before = await site.php(`return get_option('${name}');`);
    onTestFinished(() => write(before));
    await write(value);
  }

  contract({
    get url() {
      return site.url;
    },
    secret: SECRET,
    addTerm: create,
    addPost: ({ date, ...fields }) => create("posts", { status: "publish", date_gmt: date.slice(0, 19), ...fields }),
    addComment: ({ post, content }) =>
      site.php(`return wp_insert_comment(['comment_post_ID' => ${post}, 'comment_content' => '${content}']);`),
    rename: (id, slug) => create(`posts/${id}`, { slug }),
    async set({ timeZone, permalinks, connected }) {
      if (connected === false) site.addPlugin("add_filter('pre_option_blogzone_connected_to', fn () => '', 20);");
      if (timeZone) await setOption("timezone_string", timeZone);
      if (permalinks) await setOption("permalink_structure", STRUCTURES[permalinks]);
    },
    async close() {
      const { password } = await site.admin.rest("POST", "wp/v2/users/1/application-passwords", { name: "Contract" });
      site.addPlugin(CLOSE_REST);
      return { username: "admin", password };
    },
  });
}
