key: image
label: Image
description: A picture with its story and its credits.
objectType: com.arsdigita.cms.contenttypes.Image
fields:
  - {name: image, label: Image, kind: image, required: true, tree: true, list: true}
  - {name: thumbnail, label: Thumbnail, kind: image, tree: true, list: true}
  - {name: caption, label: Caption, kind: text, maxLength: 1000, list: true}
  - {name: description, label: Description, kind: text, multiline: true, list: true}
  - {name: body, label: Text, kind: rich-text, xml: textAsset/content}
  - {name: artist, label: Artist, kind: text, maxLength: 200}
  - {name: publishDate, label: First published, kind: date}
  - {name: source, label: Source, kind: text, maxLength: 500}
  - {name: copyright, label: Copyright, kind: text, maxLength: 500}
  - {name: license, label: Licence, kind: text, maxLength: 500}
  - {name: site, label: Where it is kept, kind: text, maxLength: 500}
  - {name: material, label: Material, kind: text, maxLength: 200}
  - {name: technique, label: Technique, kind: text, maxLength: 200}
  - {name: origin, label: Origin, kind: text, maxLength: 200}
  - {name: originalSize, label: Size of the original, kind: text, xml: origSize, maxLength: 200}
