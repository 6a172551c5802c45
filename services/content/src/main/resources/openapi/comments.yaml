tags:
  - name: Comments
    description: The switches. The comments themselves are threads of the forum "comments".
paths:
  /api/v1/sections/{section}/comments:
    parameters: [{$ref: "#/components/parameters/ContentSection"}]
    get:
      operationId: getSectionComments
      summary: Read whether a section's items have comments
      tags: [Comments]
      responses:
        "200": {$ref: "#/components/responses/CommentSwitch"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setSectionComments
      summary: Switch comments for a section's items
      tags: [Comments]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/CommentSwitch"}}
      responses:
        "200": {$ref: "#/components/responses/CommentSwitch"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/comments:
    parameters: [{$ref: "#/components/parameters/ContentObjectId"}]
    get:
      operationId: getItemComments
      summary: Read an item's own switch
      tags: [Comments]
      responses:
        "200": {$ref: "#/components/responses/CommentSwitch"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setItemComments
      summary: Switch comments for one item
      tags: [Comments]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/CommentSwitch"}}
      responses:
        "200": {$ref: "#/components/responses/CommentSwitch"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    CommentSwitch:
      description: The switch.
      content:
        application/json: {schema: {$ref: "#/components/schemas/CommentSwitch"}}
  schemas:
    CommentSwitch: {x-record: org.masthead.content.comments.CommentingRoutes$Switch}
