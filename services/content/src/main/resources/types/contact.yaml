key: contact
label: Contact
description: How to reach an office or a person.
objectType: com.arsdigita.cms.contenttypes.Contact
fields:
  - {name: contactType, label: Kind of contact, kind: text, xml: "@contactType", default: commonContact, maxLength: 100, search: false}
  - {name: description, label: Description, kind: text, multiline: true, list: true}
  - {name: person, label: Person, kind: group, types: [person], max: 1, tree: true}
  - name: entries
    label: Ways to get in touch
    kind: parts
    xml: contactentries
    tree: true
    search: true
    fields:
      - name: kind
        label: Kind
        kind: choice
        xml: keyId
        required: true
        search: false
        choices: [email, phone_office, phone_mobile, phone_private, fax, homepage, im, office, visiting_hours]
      - {name: label, label: Label, kind: text, xml: key, required: true, maxLength: 100}
      - {name: value, label: Value, kind: text, required: true, maxLength: 500}
  - {name: street, label: Street and number, kind: text, multiline: true, xml: address/address, maxLength: 500}
  - {name: postalCode, label: Postcode, kind: text, xml: address/postalCode, maxLength: 20}
  - {name: city, label: Town or city, kind: text, xml: address/city, maxLength: 200}
  - {name: state, label: County or state, kind: text, xml: address/state, maxLength: 200}
  - {name: country, label: Country, kind: text, xml: address/country, maxLength: 200}
  - {name: countryCode, label: Country code, kind: text, xml: address/isoCountryCode, maxLength: 3}
