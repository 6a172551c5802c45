key: person
label: Person
description: A councillor, a member of staff or anyone else with a profile.
objectType: com.arsdigita.cms.contenttypes.Person
fields:
  - {name: titleBefore, label: Title before the name, kind: text, xml: titlepre, maxLength: 100, list: true}
  - {name: givenName, label: Given name, kind: text, xml: givenname, maxLength: 200, list: true}
  - {name: surname, label: Surname, kind: text, required: true, maxLength: 200, list: true}
  - {name: titleAfter, label: Letters after the name, kind: text, xml: titlepost, maxLength: 100, list: true}
  - {name: lead, label: Role, kind: text, multiline: true, list: true}
  - {name: body, label: Biography, kind: rich-text, xml: textAsset/content}
  - {name: contacts, label: Contacts, kind: group, types: [contact], xml: contacts/contact, tree: true}
