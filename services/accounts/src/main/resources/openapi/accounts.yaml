tags:
  - name: Accounts
    description: Users, groups and API tokens. Users see themselves and their own tokens; the rest is for administrators.
paths:
  /api/v1/users/me:
    get:
      tags: [Accounts]
      summary: Who is asking
      operationId: getMe
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users:
    get:
      tags: [Accounts]
      summary: List users
      operationId: listUsers
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
        - $ref: "#/components/parameters/UserSearch"
      responses:
        "200": {$ref: "#/components/responses/Users"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Accounts]
      summary: Create a user, who has no password yet
      operationId: createUser
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/UserInput"}}
      responses:
        "201": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{id}:
    parameters:
      - $ref: "#/components/parameters/UserId"
    get:
      tags: [Accounts]
      summary: Read a user
      operationId: getUser
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Accounts]
      summary: Change or disable a user
      description: Takes effect at once. The last administrator who can sign in cannot be disabled or demoted (409).
      operationId: putUser
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/UserInput"}}
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{id}/password:
    parameters:
      - $ref: "#/components/parameters/UserId"
    put:
      tags: [Accounts]
      summary: Set a password
      operationId: putPassword
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewPassword"}}
      responses:
        "204": {description: The user is signed out everywhere.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{id}/audit:
    parameters:
      - $ref: "#/components/parameters/UserId"
    get:
      tags: [Accounts]
      summary: Changes to a user, and their sign-ins
      operationId: auditUser
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{id}/invitation:
    parameters:
      - $ref: "#/components/parameters/UserId"
    post:
      tags: [Accounts]
      summary: Mail a link with which to choose a password
      operationId: inviteUser
      responses:
        "204": {description: The letter is in the outbox.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/users/{id}/sessions:
    parameters:
      - $ref: "#/components/parameters/UserId"
    delete:
      tags: [Accounts]
      summary: Sign a user out everywhere
      operationId: endSessions
      responses:
        "204": {description: Their sessions have ended.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/groups:
    get:
      tags: [Accounts]
      summary: List groups
      operationId: listGroups
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/Groups"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Accounts]
      summary: Create a group
      operationId: createGroup
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/NewGroup"}}
      responses:
        "201": {$ref: "#/components/responses/Group"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/groups/{key}:
    parameters:
      - $ref: "#/components/parameters/GroupKey"
    get:
      tags: [Accounts]
      summary: Read a group
      operationId: getGroup
      responses:
        "200": {$ref: "#/components/responses/Group"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Accounts]
      summary: Change a group's title
      operationId: putGroup
      parameters:
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/GroupTitle"}}
      responses:
        "200": {$ref: "#/components/responses/Group"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Accounts]
      summary: Delete a group
      operationId: deleteGroup
      responses:
        "204": {description: Its members have left it.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/groups/{key}/members:
    parameters:
      - $ref: "#/components/parameters/GroupKey"
    get:
      tags: [Accounts]
      summary: List members
      operationId: listMembers
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/Users"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/groups/{key}/members/{id}:
    parameters:
      - $ref: "#/components/parameters/GroupKey"
      - $ref: "#/components/parameters/UserId"
    put:
      tags: [Accounts]
      summary: Add a member
      operationId: putMember
      responses:
        "204": {description: The user is a member.}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Accounts]
      summary: Remove a member
      operationId: deleteMember
      responses:
        "204": {description: The user is not a member.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/groups/{key}/audit:
    parameters:
      - $ref: "#/components/parameters/GroupKey"
    get:
      tags: [Accounts]
      summary: Changes to a group and its members
      operationId: auditGroup
      parameters:
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/Limit"
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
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
      summary: Create a token with your own rights, or with scopes that limit them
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
                scopes: {type: array, items: {type: string, pattern: "^(content|themes|sites|webhooks|accounts):(read|write)$"}}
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
    UserId: {name: id, in: path, required: true, schema: {type: string, examples: ["accounts.user:1"]}}
    GroupKey: {name: key, in: path, required: true, schema: {type: string, examples: [editors]}}
    UserSearch: {name: q, in: query, description: Part of a name or an address., schema: {type: string}}
  responses:
    User:
      description: The user.
      content:
        application/json: {schema: {$ref: "#/components/schemas/User"}}
    Users:
      description: The users, oldest first.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/User"}}
              next: {type: string}
    Group:
      description: The group.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Group"}}
    Groups:
      description: The groups, oldest first.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Group"}}
              next: {type: string}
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
        scopes: {type: array, items: {type: string, pattern: "^(content|themes|sites|webhooks|accounts):(read|write)$"}}
        created: {type: string, format: date-time}
        expires: {type: string, format: date-time}
        revoked: {type: string, format: date-time}
        lastUsed: {type: string, format: date-time}
        token: {type: string, description: The secret.}
    User: {x-record: org.masthead.accounts.users.User}
    UserInput: {x-record: org.masthead.accounts.users.UserInput}
    NewPassword: {x-record: org.masthead.accounts.users.UsersApi$NewPassword}
    Group: {x-record: org.masthead.accounts.users.Group}
    NewGroup: {x-record: org.masthead.accounts.users.GroupsApi$NewGroup}
    GroupTitle: {x-record: org.masthead.accounts.users.GroupsApi$Title}
