tags:
  - name: Items
paths:
  /api/v1/sections/{section}/items:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listItems
      summary: List a section's items
      tags: [Items]
      parameters:
        - {name: folder, in: query, description: "Only at and below this path.", schema: {type: string}}
        - {name: type, in: query, description: "Only of this type.", schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ItemSummaryList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createItem
      summary: Create an item as a draft
      tags: [Items]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ItemInput"}}
      responses:
        "201": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getItem
      summary: Read an item's draft
      tags: [Items]
      parameters:
        - {name: lang, in: query, description: "The item's first language when left out.", schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveItem
      summary: Save a draft, or add a language
      tags: [Items]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ItemInput"}}
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteItem
      summary: Unpublish an item and put it in the bin
      tags: [Items]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/copy:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: copyItem
      summary: Copy an item's drafts
      tags: [Items]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/CopyRequest"}}
      responses:
        "201": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/backlinks:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listBacklinks
      summary: List what links to an item
      tags: [Items]
      responses:
        "200": {$ref: "#/components/responses/BacklinkList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/revisions:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listRevisions
      summary: List an item's revisions
      tags: [Items]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/RevisionList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/revisions/{revision}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
      - {$ref: "#/components/parameters/ContentRevisionId"}
    get:
      operationId: getRevision
      summary: Read a revision
      tags: [Items]
      responses:
        "200": {$ref: "#/components/responses/Revision"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/revisions/{revision}/comparison/{other}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
      - {$ref: "#/components/parameters/ContentRevisionId"}
      - {$ref: "#/components/parameters/ContentOtherRevisionId"}
    get:
      operationId: compareRevisions
      summary: Compare two revisions word by word
      tags: [Items]
      responses:
        "200": {$ref: "#/components/responses/Comparison"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/revisions/{revision}/restore:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
      - {$ref: "#/components/parameters/ContentRevisionId"}
    post:
      operationId: restoreRevision
      summary: Make a revision the draft again
      tags: [Items]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/publish:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: publishItem
      summary: Publish the draft as it is now
      tags: [Items]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/PublishRequest"}}
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/unpublish:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: unpublishItem
      summary: Take an item down and cancel what is pending
      tags: [Items]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/UnpublishRequest"}}
      responses:
        "200": {$ref: "#/components/responses/Unpublished"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/publications:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listPublications
      summary: List past, live and pending publications
      tags: [Items]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/PublicationList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/publications/{publication}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
      - {$ref: "#/components/parameters/ContentPublicationId"}
    delete:
      operationId: cancelPublication
      summary: Cancel a pending publication
      tags: [Items]
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getContentAudit
      summary: Read the audit trail of a content object
      tags: [Items]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/state:
    get:
      operationId: getState
      summary: Read a stamp that changes whenever anything public may have
      tags: [Items]
      responses:
        "200":
          description: The stamp.
          content:
            application/json: {schema: {type: object, required: [stamp], properties: {stamp: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
