key: bookmark
label: Bookmark
description: A link to somewhere else, listed like a page.
objectType: com.arsdigita.cms.contenttypes.Bookmark
fields:
  - {name: description, label: Description, kind: text, multiline: true, list: true}
  - {name: url, label: Address, kind: link, required: true, list: true}
