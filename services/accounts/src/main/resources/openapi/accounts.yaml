tags:
  - name: Accounts
    description: Users and API tokens. Users see their own tokens, and administrators everybody's.
paths:
  /api/v1/users/me:
    get:
      tags: [Accounts]
      summary: Whose token this is
      operationId: getMe
      responses:
        "200":
          description: The user.
          content:
            application/json:
              schema:
                type: object
                required: [id, name, groups, administrator]
                properties:
                  id: {type: string, examples: ["accounts.user:1"]}
                  name: {type: string}
                  groups: {type: array, items: {type: string}}
                  administrator: {type: boolean}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tokens:
    get:
      tags: [Accounts]
      summary: List tokens, revoked and expired ones included
      operationId: listTokens
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200":
          description: The tokens, oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Token"}}
                  next: {type: string}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Accounts]
      summary: Create a token with your own rights
      description: Only this reply holds the secret.
      operationId: createToken
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string, minLength: 1, maxLength: 100}
                expires: {type: string, format: date-time}
      responses:
        "201": {$ref: "#/components/responses/Token"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tokens/{id}:
    parameters:
      - $ref: "#/components/parameters/TokenId"
    get:
      tags: [Accounts]
      summary: Read a token
      operationId: getToken
      responses:
        "200": {$ref: "#/components/responses/Token"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Accounts]
      summary: Revoke a token
      operationId: revokeToken
      responses:
        "204": {description: The token no longer works.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tokens/{id}/audit:
    get:
      tags: [Accounts]
      summary: Who created and revoked a token, and when
      operationId: auditToken
      parameters:
        - $ref: "#/components/parameters/TokenId"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    TokenId: {name: id, in: path, required: true, schema: {type: string, examples: ["accounts.token:1"]}}
  responses:
    Token:
      description: The token.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Token"}
  schemas:
    Token:
      type: object
      required: [id, user, name, created]
      properties:
        id: {type: string}
        user: {type: string}
        name: {type: string}
        created: {type: string, format: date-time}
        expires: {type: string, format: date-time}
        revoked: {type: string, format: date-time}
        lastUsed: {type: string, format: date-time}
        token: {type: string, description: The secret.}
