tags:
  - name: Files
paths:
  /api/v1/sections/{section}/assets:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listAssets
      summary: List a section's files
      tags: [Files]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/AssetList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: uploadAsset
      summary: Upload a file
      tags: [Files]
      parameters:
        - {name: name, in: query, required: true, description: "The file's name.", schema: {type: string}}
        - {name: source, in: query, description: "A key of your own; the same key again replaces the file.", schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream: {schema: {type: string, format: binary}}
      responses:
        "200": {$ref: "#/components/responses/Asset"}
        "201": {$ref: "#/components/responses/Asset"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/assets/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getAsset
      summary: Read a file's details
      tags: [Files]
      responses:
        "200": {$ref: "#/components/responses/Asset"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteAsset
      summary: Delete a file that no revision uses
      tags: [Files]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/assets/{id}/content:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: downloadAsset
      summary: Download a file, public or not
      tags: [Files]
      responses:
        "200": {$ref: "#/components/responses/FileBytes"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: replaceAsset
      summary: Replace a file, keeping its address
      tags: [Files]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/octet-stream: {schema: {type: string, format: binary}}
      responses:
        "200": {$ref: "#/components/responses/Asset"}
        default: {$ref: "#/components/responses/Problem"}
