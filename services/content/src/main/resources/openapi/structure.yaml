tags:
  - name: Structure
paths:
  /api/v1/sections:
    get:
      operationId: listSections
      summary: List the sections
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/SectionList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createSection
      summary: Create a section
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewSection"}}
      responses:
        "201": {$ref: "#/components/responses/Section"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: getSection
      summary: Read a section
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Section"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: retitleSection
      summary: Change a section's title
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/SectionTitle"}}
      responses:
        "200": {$ref: "#/components/responses/Section"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/folders:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listFolders
      summary: List a section's folders
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/FolderList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/folders:
    post:
      operationId: createFolder
      summary: Create a folder
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/FolderInput"}}
      responses:
        "201": {$ref: "#/components/responses/Folder"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/folders/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getFolder
      summary: Read a folder
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Folder"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveFolder
      summary: Move, rename or retitle a folder
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/FolderInput"}}
      responses:
        "200": {$ref: "#/components/responses/Folder"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteFolder
      summary: Put a folder and its contents in the bin
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/folders/{id}/access:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getAccess
      summary: Read a folder's grants
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Access"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setAccess
      summary: Replace a folder's grants, and restrict or open it
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Access"}}
      responses:
        "200": {$ref: "#/components/responses/Access"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/bin:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listBin
      summary: List what is in the bin
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/BinEntryList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bin/{id}/restore:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: restoreFromBin
      summary: Bring an item or a folder back, unpublished
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/ItemOrFolder"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/bin/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    delete:
      operationId: purgeFromBin
      summary: Remove an item or a folder for good
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/category-trees:
    get:
      operationId: listCategoryTrees
      summary: List the roots of the category trees
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/CategoryList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createCategoryTree
      summary: Create a category tree
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewTree"}}
      responses:
        "201": {$ref: "#/components/responses/Category"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/category-trees/{tree}:
    parameters:
      - {$ref: "#/components/parameters/ContentTree"}
    get:
      operationId: getCategoryTree
      summary: Read a tree's root
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Category"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/category-trees/{tree}/categories:
    parameters:
      - {$ref: "#/components/parameters/ContentTree"}
    get:
      operationId: listCategories
      summary: List a tree's categories
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/CategoryList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/categories:
    post:
      operationId: createCategory
      summary: Create a category
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/CategoryInput"}}
      responses:
        "201": {$ref: "#/components/responses/Category"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/categories/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getCategory
      summary: Read a category
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Category"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveCategory
      summary: Change or move a category
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/CategoryInput"}}
      responses:
        "200": {$ref: "#/components/responses/Category"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteCategory
      summary: Delete a category that has no subcategories
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/redirects:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listRedirects
      summary: List a section's redirects
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/RedirectList"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setRedirect
      summary: Make an old address lead somewhere
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/RedirectInput"}}
      responses:
        "200": {$ref: "#/components/responses/Redirect"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/redirects/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
      - {$ref: "#/components/parameters/ContentObjectId"}
    delete:
      operationId: removeRedirect
      summary: Remove a redirect
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/types:
    get:
      operationId: listTypes
      summary: List the content types
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/TypeList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/types/{key}:
    parameters:
      - {$ref: "#/components/parameters/ContentKey"}
    get:
      operationId: getType
      summary: Read a content type
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Type"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: declareType
      summary: Add or change a content type
      tags: [Structure]
      parameters:
        - {$ref: "#/components/parameters/IfMatchUnlessNew"}
      requestBody:
        required: true
        content:
          application/yaml: {schema: {$ref: "#/components/schemas/Declaration"}}
          application/json: {schema: {$ref: "#/components/schemas/Declaration"}}
      responses:
        "200": {$ref: "#/components/responses/Type"}
        "201": {$ref: "#/components/responses/Type"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/templates:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: listTemplates
      summary: List a section's templates
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/TemplateList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addTemplate
      summary: Register a template
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewTemplate"}}
      responses:
        "201": {$ref: "#/components/responses/Template"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/templates/{template}/default:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
      - {$ref: "#/components/parameters/ContentTemplateId"}
    post:
      operationId: makeDefaultTemplate
      summary: Make a template the default
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/Template"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/templates/{template}:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
      - {$ref: "#/components/parameters/ContentTemplateId"}
    delete:
      operationId: removeTemplate
      summary: Remove a template, if it is there
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/templates:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listItemTemplates
      summary: List an item's own templates
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/TemplateList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/templates/{template}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
      - {$ref: "#/components/parameters/ContentTemplateId"}
    put:
      operationId: assignTemplate
      summary: Give an item a template
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/TemplateList"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: unassignTemplate
      summary: Take a template from an item
      tags: [Structure]
      responses:
        "200": {$ref: "#/components/responses/TemplateList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/categories/{id}/page:
    parameters: [{$ref: "#/components/parameters/ContentObjectId"}]
    get:
      operationId: getCategoryPage
      summary: Read how a category's page is made up
      tags: [Structure]
      responses:
        "200":
          description: The make-up.
          content:
            application/json: {schema: {$ref: "#/components/schemas/CategoryPage"}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setCategoryPage
      summary: Set a category's order, quick links and promoted items
      tags: [Structure]
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/CategoryPage"}}
      responses:
        "200":
          description: The make-up.
          content:
            application/json: {schema: {$ref: "#/components/schemas/CategoryPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/aliases:
    parameters: [{$ref: "#/components/parameters/ContentSection"}]
    get:
      operationId: listAliases
      summary: List the words added to the A to Z
      tags: [Structure]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The aliases.
          content:
            application/json: {schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Alias"}}, next: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addAlias
      summary: Add a word to the A to Z
      tags: [Structure]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewAlias"}}
      responses:
        "201":
          description: The alias.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Alias"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/aliases/{id}:
    parameters: [{$ref: "#/components/parameters/ContentSection"}, {$ref: "#/components/parameters/ContentObjectId"}]
    delete:
      operationId: removeAlias
      summary: Remove a word from the A to Z
      tags: [Structure]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
