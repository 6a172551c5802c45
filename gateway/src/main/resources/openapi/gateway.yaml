openapi: 3.1.0
info:
  title: Masthead
  description: >-
    Send an API token as a bearer token. Errors are RFC 9457 problems. Listings are paged by cursor.
    A change to something that has an ETag needs that ETag in If-Match.
security:
  - token: []
tags:
  - name: Sites
    description: Which host leads to which site, and what is mounted where. For administrators.
  - name: Status
    description: How the installation is. For administrators.
paths:
  /api/v1/openapi.json:
    get:
      summary: This description
      operationId: describeApi
      security: []
      responses:
        "200": {description: The OpenAPI document.}
  /api/v1/status:
    get:
      tags: [Status]
      summary: Ask every replica how it is
      operationId: readStatus
      responses:
        "200":
          description: What they said. A replica that does not answer within three seconds is listed with that problem.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SiteStatus"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sites:
    get:
      tags: [Sites]
      summary: List the sites
      operationId: listSites
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The sites, oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Site"}}
                  next: {type: string}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sites/{key}:
    parameters:
      - $ref: "#/components/parameters/SiteKey"
    get:
      tags: [Sites]
      summary: Read a site
      operationId: getSite
      responses:
        "200": {$ref: "#/components/responses/Site"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Sites]
      summary: Create or replace a site
      description: Takes effect at once, and empties the page cache.
      operationId: putSite
      parameters:
        - {name: If-Match, in: header, description: Needed when the site exists., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Site"}
      responses:
        "200": {$ref: "#/components/responses/Site"}
        "201": {$ref: "#/components/responses/Site"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Sites]
      summary: Delete a site
      description: What it mounted is kept. The last site cannot be deleted.
      operationId: deleteSite
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sites/{key}/audit:
    get:
      tags: [Sites]
      summary: Who changed a site, and when
      operationId: auditSite
      parameters:
        - $ref: "#/components/parameters/SiteKey"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sites/{key}/theme-previews:
    post:
      tags: [Sites]
      summary: Make a link that shows the site in a theme's development version
      description: Whoever opens the link can browse the site that way for eight hours.
      operationId: previewTheme
      parameters:
        - $ref: "#/components/parameters/SiteKey"
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [theme], properties: {theme: {type: string}}}
      responses:
        "201":
          description: The link; relative to the host unless the site has an origin.
          content:
            application/json:
              schema:
                type: object
                required: [url, expires]
                properties:
                  url: {type: string}
                  expires: {type: string, format: date-time}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    Cursor: {name: cursor, in: query, description: The `next` value of the page before., schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
    IfMatch: {name: If-Match, in: header, required: true, description: The ETag last read., schema: {type: string}}
    SiteKey: {name: key, in: path, required: true, schema: {type: string, pattern: "^[a-z0-9][a-z0-9_-]{0,62}$"}}
  responses:
    Problem:
      description: The request was refused or failed.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Site:
      description: The site.
      headers:
        ETag: {schema: {type: string}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Site"}
    AuditTrail:
      description: The changes, oldest first.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
              next: {type: string}
  schemas:
    SiteStatus: {x-record: org.masthead.gateway.status.SiteStatus}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        requestId: {type: string, description: Finds this request in the logs of every service.}
        errors:
          type: array
          items:
            type: object
            required: [field, message]
            properties:
              field: {type: string}
              message: {type: string}
    AuditEntry:
      type: object
      required: [subject, version, action, detail, actorName, address, requestId, at]
      properties:
        subject: {type: string}
        version: {type: integer}
        action: {type: string}
        detail: {type: string}
        actor: {type: string}
        actorName: {type: string}
        address: {type: string}
        requestId: {type: string}
        at: {type: string, format: date-time}
    Site:
      type: object
      required: [name, mounts]
      properties:
        key: {type: string, readOnly: true}
        name: {type: string, minLength: 1, maxLength: 200}
        hosts:
          type: array
          maxItems: 200
          items: {type: string}
          description: A site with none takes every host that no other site names.
        origin: {type: string, description: "The public address, such as https://www.example.org."}
        theme: {type: string, default: default}
        languages: {type: array, minItems: 1, items: {type: string}, default: [en]}
        timeZone: {type: string, default: UTC}
        mounts:
          type: array
          maxItems: 200
          items:
            type: object
            required: [path, application, instance]
            properties:
              path: {type: string}
              application: {type: string, examples: [content, navigation]}
              instance: {type: string, description: The key of an instance of that application.}
              exact: {type: boolean, description: "For a portal: it takes this address and none below."}
