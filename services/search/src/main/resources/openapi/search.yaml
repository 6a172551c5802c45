tags:
  - name: Search
paths:
  /api/v1/search:
    get:
      operationId: search
      summary: Search what the caller may read; no token is needed
      tags: [Search]
      parameters:
        - {name: terms, in: query, required: true, schema: {type: string}}
        - {name: site, in: query, description: The first site unless given., schema: {type: string}}
        - {name: language, in: query, description: The language that is preferred., schema: {type: string}}
        - {name: category, in: query, description: Ids with commas between., schema: {type: string}}
        - {name: type, in: query, description: Keys with commas between., schema: {type: string}}
        - {name: date, in: query, schema: {type: string, enum: [week, month, year]}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, maximum: 100}}
        - {name: drafts, in: query, description: Search the drafts that the caller may preview., schema: {type: boolean}}
      responses:
        "200":
          description: One page of results.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SearchResults"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/synonyms:
    get:
      operationId: listSynonyms
      summary: List the groups of synonyms
      tags: [Search]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The oldest first.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Synonyms"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addSynonyms
      summary: Add a group of synonyms
      tags: [Search]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewSynonyms"}}
      responses:
        "201":
          description: What was added.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Synonyms"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/synonyms/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: removeSynonyms
      summary: Remove a group of synonyms
      tags: [Search]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/promotions:
    get:
      operationId: listPromotions
      summary: List the promoted results
      tags: [Search]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The oldest first.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Promotion"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addPromotion
      summary: Add a promoted result
      tags: [Search]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewPromotion"}}
      responses:
        "201":
          description: What was added.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Promotion"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/promotions/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: removePromotion
      summary: Remove a promoted result
      tags: [Search]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/misses:
    get:
      operationId: listMisses
      summary: List the queries that found nothing
      tags: [Search]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The commonest first.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Miss"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/index:
    get:
      operationId: getSearchIndex
      summary: Read the state of the index and the progress of a rebuild
      tags: [Search]
      responses:
        "200":
          description: The state.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SearchIndex"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/search/index/rebuild:
    post:
      operationId: rebuildSearchIndex
      summary: Build a new index beside the one in use, and swap it in
      tags: [Search]
      responses:
        "202":
          description: The state.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SearchIndex"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    SearchResults: {x-record: org.masthead.search.finding.Results}
    Synonyms: {x-record: org.masthead.search.curation.Curation$Synonyms}
    NewSynonyms: {x-record: org.masthead.search.web.SearchApi$NewSynonyms}
    Promotion: {x-record: org.masthead.search.curation.Curation$Promotion}
    NewPromotion: {x-record: org.masthead.search.web.SearchApi$NewPromotion}
    Miss: {x-record: org.masthead.search.curation.Curation$Miss}
    SearchIndex: {x-record: org.masthead.search.web.Office$IndexView}
