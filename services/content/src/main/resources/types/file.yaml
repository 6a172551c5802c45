key: file
label: File
description: A document to download, with a page of its own.
objectType: com.arsdigita.cms.contenttypes.FileStorageItem
fields:
  - {name: description, label: Description, kind: text, multiline: true, markup: true, list: true}
  - {name: file, label: File, kind: file, required: true, tree: true, search: true, list: true}
