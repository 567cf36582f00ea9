// The block editor's panel for PageChoice.php.
function BlogzoneServedBy() {
  const { data, components, editor, editPost, element } = window.wp;
  const { title, field, ...words } = window.blogzoneServedBy;
  // It moved in WordPress 6.6.
  const Panel = editor.PluginDocumentSettingPanel ?? editPost.PluginDocumentSettingPanel;
  const value = data.useSelect((select) => select("core/editor").getEditedPostAttribute(field));
  const onChange = (choice) => data.dispatch("core/editor").editPost({ [field]: choice });
  const control = element.createElement(components.SelectControl, { ...words, value, onChange });
  return element.createElement(Panel, { name: "served-by", title }, control);
}

window.wp.plugins.registerPlugin("blogzone-served-by", { render: BlogzoneServedBy });
