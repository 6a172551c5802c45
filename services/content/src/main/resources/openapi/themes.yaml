tags:
  - name: Themes
    description: Each theme has a development version and a published one. For administrators.
paths:
  /api/v1/themes:
    get:
      tags: [Themes]
      summary: List all themes
      operationId: listThemes
      responses:
        "200":
          description: The themes, by name.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Theme"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}:
    parameters:
      - $ref: "#/components/parameters/ThemeName"
    get:
      tags: [Themes]
      summary: Read a theme
      operationId: getTheme
      responses:
        "200": {$ref: "#/components/responses/Theme"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Themes]
      summary: Delete a theme and its history
      description: Refused for a built-in theme, and for one that a site or a published child theme uses.
      operationId: deleteTheme
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/development:
    parameters:
      - $ref: "#/components/parameters/ThemeName"
    get:
      tags: [Themes]
      summary: Download the development version
      operationId: downloadDevelopmentTheme
      responses:
        "200": {$ref: "#/components/responses/ThemeZip"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Themes]
      summary: Upload the development version, creating the theme if it is new
      description: Visitors see nothing of it until it is published.
      operationId: uploadTheme
      parameters:
        - {name: If-Match, in: header, description: Checked if it is sent., schema: {type: string}}
      requestBody:
        required: true
        description: At most 64 MB.
        content:
          application/zip: {}
      responses:
        "200": {$ref: "#/components/responses/Theme"}
        "201": {$ref: "#/components/responses/Theme"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/published:
    get:
      tags: [Themes]
      summary: Download the published version
      operationId: downloadPublishedTheme
      parameters:
        - $ref: "#/components/parameters/ThemeName"
      responses:
        "200": {$ref: "#/components/responses/ThemeZip"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/check:
    post:
      tags: [Themes]
      summary: Compile the development version and list its problems
      operationId: checkTheme
      parameters:
        - $ref: "#/components/parameters/ThemeName"
      responses:
        "200":
          description: The report.
          content:
            application/json:
              schema:
                type: object
                required: [renders, problems]
                properties:
                  renders: {type: boolean, description: False if publishing would be refused.}
                  problems: {type: array, items: {$ref: "#/components/schemas/ThemeProblem"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/publish:
    post:
      tags: [Themes]
      summary: Publish the development version
      description: It is compiled first. A theme that cannot render, or a master that breaks a child, gets 422.
      operationId: publishTheme
      parameters:
        - $ref: "#/components/parameters/ThemeName"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                digest: {type: string, description: Refuse with 409 unless this is still the development version.}
                acceptErrors:
                  type: boolean
                  description: Publish even with broken layouts, whose pages then fall back to another.
      responses:
        "200": {$ref: "#/components/responses/ThemePublished"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/rollback:
    post:
      tags: [Themes]
      summary: Publish an earlier version again
      description: It is checked like any other. The development version stays as it is.
      operationId: rollBackTheme
      parameters:
        - $ref: "#/components/parameters/ThemeName"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                to: {type: integer, description: "A number in the history; by default, one step back."}
      responses:
        "200": {$ref: "#/components/responses/ThemePublished"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/history:
    get:
      tags: [Themes]
      summary: List what was published
      operationId: getThemeHistory
      parameters:
        - $ref: "#/components/parameters/ThemeName"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The publications, oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  next: {type: string}
                  items:
                    type: array
                    items:
                      type: object
                      required: [number, digest, by, at]
                      properties:
                        number: {type: integer}
                        digest: {type: string}
                        restores: {type: integer, description: "For a rollback, the number it went back to."}
                        by: {type: string}
                        at: {type: string, format: date-time}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/themes/{name}/audit:
    get:
      tags: [Themes]
      summary: Who changed a theme, and when
      operationId: auditTheme
      parameters:
        - $ref: "#/components/parameters/ThemeName"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    ThemeName: {name: name, in: path, required: true, schema: {type: string, pattern: "^[a-z0-9][a-z0-9_-]{0,62}$"}}
  responses:
    Theme:
      description: The theme.
      headers:
        ETag: {schema: {type: string}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Theme"}
    ThemeZip:
      description: The theme's files.
      content:
        application/zip: {}
    ThemePublished:
      description: The theme, and the problems that did not stop it from rendering.
      content:
        application/json:
          schema:
            type: object
            required: [theme, problems]
            properties:
              theme: {$ref: "#/components/schemas/Theme"}
              problems: {type: array, items: {$ref: "#/components/schemas/ThemeProblem"}}
  schemas:
    Theme:
      type: object
      required: [name, version, builtIn, development]
      properties:
        name: {type: string}
        version: {type: integer}
        builtIn: {type: boolean}
        development: {type: string, description: The digest of the files last uploaded.}
        published: {type: string, description: The digest of the files that visitors see.}
    ThemeProblem:
      type: object
      required: [severity, file, line, message]
      properties:
        severity: {enum: [error, warning]}
        file: {type: string}
        line: {type: integer, description: 0 if the problem concerns the whole file.}
        message: {type: string}
