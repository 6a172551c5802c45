tags:
  - name: Governance
paths:
  /api/v1/workflows:
    get:
      operationId: listWorkflows
      summary: List the workflows
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/DefinitionList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workflows/{key}:
    parameters:
      - {$ref: "#/components/parameters/ContentKey"}
    get:
      operationId: getWorkflow
      summary: Read a workflow
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Workflow"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: defineWorkflow
      summary: Add or change a workflow
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/IfMatchUnlessNew"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Workflow"}}
      responses:
        "200": {$ref: "#/components/responses/Workflow"}
        "201": {$ref: "#/components/responses/Workflow"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/lifecycles:
    get:
      operationId: listLifecycles
      summary: List the lifecycles
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/DefinitionList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/lifecycles/{key}:
    parameters:
      - {$ref: "#/components/parameters/ContentKey"}
    get:
      operationId: getLifecycle
      summary: Read a lifecycle
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Lifecycle"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: defineLifecycle
      summary: Add or change a lifecycle
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/IfMatchUnlessNew"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Lifecycle"}}
      responses:
        "200": {$ref: "#/components/responses/Lifecycle"}
        "201": {$ref: "#/components/responses/Lifecycle"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/sections/{section}/policies:
    parameters:
      - {$ref: "#/components/parameters/ContentSection"}
    get:
      operationId: getPolicies
      summary: Read which workflows and lifecycles apply
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Policies"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setPolicies
      summary: Say which workflows and lifecycles apply
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Policies"}}
      responses:
        "200": {$ref: "#/components/responses/Policies"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/tasks:
    get:
      operationId: listTasks
      summary: List the reviews that wait for the caller
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ReviewList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/items/{id}/reviews:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listItemReviews
      summary: List an item's reviews
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ReviewList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: submitItem
      summary: Submit the draft for approval
      tags: [Governance]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "201": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getReview
      summary: Read a review
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{id}/approve:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: approveReview
      summary: Give the approval that is due
      tags: [Governance]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{id}/reject:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: rejectReview
      summary: Send it back, with a comment
      tags: [Governance]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{id}/assign:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: assignReview
      summary: Make the current step one user's task
      tags: [Governance]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reviews/{id}/comments:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: commentOnReview
      summary: Add a comment
      tags: [Governance]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "200": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/releases:
    get:
      operationId: listReleases
      summary: List the releases
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ReleaseList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createRelease
      summary: Create a release
      tags: [Governance]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ReleaseInput"}}
      responses:
        "201": {$ref: "#/components/responses/Release"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/releases/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: getRelease
      summary: Read a release
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Release"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveRelease
      summary: Change a release that is not published
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ReleaseInput"}}
      responses:
        "200": {$ref: "#/components/responses/Release"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRelease
      summary: Delete a release that is not published
      tags: [Governance]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/releases/{id}/reviews:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    get:
      operationId: listReleaseReviews
      summary: List a release's reviews
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ReviewList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: submitRelease
      summary: Submit a release for approval
      tags: [Governance]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/Remark"}}
      responses:
        "201": {$ref: "#/components/responses/Review"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/releases/{id}/publish:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: publishRelease
      summary: Publish a release, now or at its time
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Release"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/releases/{id}/rollback:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    post:
      operationId: rollBackRelease
      summary: Cancel a scheduled release, or undo a live one
      tags: [Governance]
      responses:
        "200": {$ref: "#/components/responses/Release"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/previews:
    get:
      operationId: listPreviews
      summary: List the caller's preview links
      tags: [Governance]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/PreviewList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createPreview
      summary: Make a link to the site as of an instant
      tags: [Governance]
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/PreviewRequest"}}
      responses:
        "201": {$ref: "#/components/responses/Preview"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/previews/{id}:
    parameters:
      - {$ref: "#/components/parameters/ContentObjectId"}
    delete:
      operationId: revokePreview
      summary: Revoke a preview link
      tags: [Governance]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
