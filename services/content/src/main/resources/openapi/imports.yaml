tags:
  - name: Imports
paths:
  /api/v1/sections/{section}/imports/ids:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    post:
      operationId: reserveImportIds
      summary: Reserve item ids for source keys
      tags: [Imports]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ImportKeys"}}
      responses:
        "200": {$ref: "#/components/responses/ImportIds"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/imports/categories:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    post:
      operationId: importCategories
      summary: Import a batch of categories
      tags: [Imports]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ImportCategories"}}
      responses:
        "200": {$ref: "#/components/responses/ImportResults"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/imports/items:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    post:
      operationId: importItems
      summary: Import a batch of items
      tags: [Imports]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ImportItems"}}
      responses:
        "200": {$ref: "#/components/responses/ImportResults"}
        default: {$ref: "#/components/responses/Problem"}
