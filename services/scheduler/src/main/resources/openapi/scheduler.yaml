tags:
  - name: Webhooks
paths:
  /api/v1/webhooks:
    get:
      operationId: listWebhooks
      summary: List the webhooks
      tags: [Webhooks]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The webhooks.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Webhook"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createWebhook
      summary: Add a webhook; the reply alone shows its secret
      tags: [Webhooks]
      requestBody: {$ref: "#/components/requestBodies/Webhook"}
      responses:
        "201": {$ref: "#/components/responses/Webhook"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/webhooks/{id}:
    parameters: [{$ref: "#/components/parameters/WebhookId"}]
    get:
      operationId: getWebhook
      summary: Read a webhook
      tags: [Webhooks]
      responses:
        "200": {$ref: "#/components/responses/Webhook"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveWebhook
      summary: Change or pause a webhook
      tags: [Webhooks]
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody: {$ref: "#/components/requestBodies/Webhook"}
      responses:
        "200": {$ref: "#/components/responses/Webhook"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteWebhook
      summary: Remove a webhook and its deliveries
      tags: [Webhooks]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/webhooks/{id}/deliveries:
    parameters: [{$ref: "#/components/parameters/WebhookId"}]
    get:
      operationId: listDeliveries
      summary: List a webhook's deliveries, newest first
      tags: [Webhooks]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: The deliveries.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Delivery"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/webhooks/{id}/retry:
    parameters: [{$ref: "#/components/parameters/WebhookId"}]
    post:
      operationId: retryDeliveries
      summary: Try what is waiting or has failed again, now
      tags: [Webhooks]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    WebhookId: {name: id, in: path, required: true, schema: {type: string}}
  requestBodies:
    Webhook:
      required: true
      content:
        application/json: {schema: {$ref: "#/components/schemas/WebhookInput"}}
  responses:
    Webhook:
      description: The webhook.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Webhook"}}
  schemas:
    WebhookInput: {x-record: org.masthead.scheduler.webhooks.WebhookRoutes$Body}
    Webhook: {x-record: org.masthead.scheduler.webhooks.WebhookRoutes$Webhook}
    Delivery: {x-record: org.masthead.scheduler.webhooks.WebhookRoutes$Delivery}
