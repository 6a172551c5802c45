tags:
  - name: Forums
  - name: Messages
    description: No token is needed for what a forum lets everybody do.
paths:
  /api/v1/forums:
    get:
      operationId: listForums
      summary: List the forums that the caller may read
      tags: [Forums]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ForumList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createForum
      summary: Create a forum; it needs a key and a title
      tags: [Forums]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumInput"}}
      responses:
        "201": {$ref: "#/components/responses/Forum"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/_state:
    get:
      operationId: getForumsState
      summary: Read a stamp that differs after any change to any forum
      tags: [Forums]
      responses:
        "200":
          description: The stamp.
          content:
            application/json: {schema: {$ref: "#/components/schemas/ForumsState"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: getForum
      summary: Read a forum
      tags: [Forums]
      responses:
        "200": {$ref: "#/components/responses/Forum"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: changeForum
      summary: Change a forum's settings or rights
      tags: [Forums]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumInput"}}
      responses:
        "200": {$ref: "#/components/responses/Forum"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteForum
      summary: Delete a forum with all its threads and mounts
      tags: [Forums]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/audit:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: getForumAudit
      summary: Read the audit trail of the forum, or of one of its objects
      tags: [Forums]
      parameters:
        - {name: id, in: query, description: "Such as forum.message:7.", schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/AuditTrail"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/topics:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: listForumTopics
      summary: List the topics with their counts
      tags: [Forums]
      responses:
        "200": {$ref: "#/components/responses/ForumTopicSummaryList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addForumTopic
      summary: Add a topic
      tags: [Forums]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumTopicInput"}}
      responses:
        "201": {$ref: "#/components/responses/ForumTopic"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/topics/{topic}:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumTopicId"}]
    put:
      operationId: renameForumTopic
      summary: Rename a topic
      tags: [Forums]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumTopicInput"}}
      responses:
        "200": {$ref: "#/components/responses/ForumTopic"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteForumTopic
      summary: Delete a topic; its threads stay
      tags: [Forums]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/alerts:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: listForumAlerts
      summary: List the caller's alerts
      tags: [Forums]
      responses:
        "200": {$ref: "#/components/responses/ForumAlertList"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setForumAlert
      summary: Set or end the caller's alert for the forum or a thread
      tags: [Forums]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumAlert"}}
      responses:
        "200": {$ref: "#/components/responses/ForumAlert"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/imports:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    post:
      operationId: importForumThreads
      summary: Bring in messages with their authors and dates; safe to repeat
      tags: [Forums]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumImport"}}
      responses:
        "200": {$ref: "#/components/responses/ForumImportTally"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/threads:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: listThreads
      summary: List the threads that every reader sees, oldest first
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/ForumAbout"}
        - {name: topic, in: query, description: "A topic's id, or none.", schema: {type: string}}
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ForumThreadList"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: startThread
      summary: Start a thread, or in the forum "comments" comment on an item
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/ForumAbout"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumDraft"}}
      responses:
        "201": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/threads/{thread}:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumThreadId"}]
    get:
      operationId: getThread
      summary: Read a thread
      tags: [Messages]
      responses:
        "200": {$ref: "#/components/responses/ForumThread"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: arrangeThread
      summary: Pin or lock a thread
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumArrangement"}}
      responses:
        "200": {$ref: "#/components/responses/ForumThread"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteThread
      summary: Delete a thread with all its messages
      tags: [Messages]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/threads/{thread}/messages:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumThreadId"}]
    get:
      operationId: listMessages
      summary: List a thread's messages in reading order
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ForumMessageList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    get:
      operationId: getMessage
      summary: Read a message
      tags: [Messages]
      responses:
        "200": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: editMessage
      summary: Edit a message
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/IfMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumDraft"}}
      responses:
        "200": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteMessage
      summary: Delete a message; its replies stay
      tags: [Messages]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}/replies:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    post:
      operationId: replyToMessage
      summary: Reply, taking over the subject and the reference
      tags: [Messages]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumDraft"}}
      responses:
        "201": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}/report:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    post:
      operationId: reportMessage
      summary: Report a message to the moderators
      tags: [Messages]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumReason"}}
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}/approve:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    post:
      operationId: approveMessage
      summary: Approve a message
      tags: [Messages]
      parameters:
        - {name: If-Match, in: header, description: Approves only the version that was read., schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}/reject:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    post:
      operationId: rejectMessage
      summary: Reject a message, and mail its author the reason
      tags: [Messages]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/ForumReason"}}
      responses:
        "200": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/messages/{message}/dismiss:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumMessageId"}]
    post:
      operationId: dismissReports
      summary: Dismiss a message's reports
      tags: [Messages]
      responses:
        "200": {$ref: "#/components/responses/ForumMessage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/queue:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    get:
      operationId: listModerationQueue
      summary: List the messages that need approval or were reported
      tags: [Messages]
      parameters:
        - {$ref: "#/components/parameters/Cursor"}
        - {$ref: "#/components/parameters/Limit"}
      responses:
        "200": {$ref: "#/components/responses/ForumMessageList"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/attachments:
    parameters: [{$ref: "#/components/parameters/ForumKey"}]
    post:
      operationId: uploadForumAttachment
      summary: Upload a file, for a message to name within a day
      tags: [Messages]
      parameters:
        - {name: name, in: query, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "201": {$ref: "#/components/responses/ForumAttachment"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/forums/{key}/attachments/{attachment}:
    parameters: [{$ref: "#/components/parameters/ForumKey"}, {$ref: "#/components/parameters/ForumAttachmentId"}]
    get:
      operationId: downloadForumAttachment
      summary: Download a message's file
      tags: [Messages]
      responses:
        "200": {description: Its bytes.}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    ForumKey: {name: key, in: path, required: true, description: "The forum's key.", schema: {type: string}}
    ForumTopicId: {name: topic, in: path, required: true, description: "Such as forum.topic:7.", schema: {type: string}}
    ForumThreadId: {name: thread, in: path, required: true, description: "Such as forum.thread:7.", schema: {type: string}}
    ForumMessageId: {name: message, in: path, required: true, description: "Such as forum.message:7.", schema: {type: string}}
    ForumAttachmentId: {name: attachment, in: path, required: true, description: "Such as forum.attachment:7.", schema: {type: string}}
    ForumAbout: {name: about, in: query, description: "The id of the object that the thread refers to.", schema: {type: string}}
  responses:
    Forum:
      description: The forum.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Forum"}}
    ForumList:
      description: The oldest first.
      content:
        application/json:
          schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/Forum"}}, next: {type: string}}}
    ForumTopic:
      description: The topic.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumTopic"}}
    ForumTopicSummaryList:
      description: By name; the last entry counts the threads without a topic.
      content:
        application/json:
          schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/ForumTopicSummary"}}, next: {type: string}}}
    ForumAlert:
      description: The alert.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumAlert"}}
    ForumAlertList:
      description: The alerts.
      content:
        application/json:
          schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/ForumAlert"}}, next: {type: string}}}
    ForumImportTally:
      description: How many messages were new.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumImportTally"}}
    ForumThread:
      description: The thread.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumThread"}}
    ForumThreadList:
      description: The threads.
      content:
        application/json:
          schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/ForumThread"}}, next: {type: string}}}
    ForumMessage:
      description: The message.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumMessage"}}
    ForumMessageList:
      description: The messages.
      content:
        application/json:
          schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/ForumMessage"}}, next: {type: string}}}
    ForumAttachment:
      description: The file.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ForumAttachment"}}
  schemas:
    Forum: {x-record: org.masthead.forum.api.Views$ForumView}
    ForumsState: {x-record: org.masthead.forum.api.ForumsApi$ForumsState}
    ForumInput: {x-record: org.masthead.forum.forums.SaveForum$Details}
    ForumRights: {x-record: org.masthead.forum.forums.Rights}
    ForumTopic: {x-record: org.masthead.forum.forums.Topics$Topic}
    ForumTopicSummary: {x-record: org.masthead.forum.api.Views$TopicView}
    ForumTopicInput: {x-record: org.masthead.forum.api.ForumsApi$TopicInput}
    ForumAlert: {x-record: org.masthead.forum.api.Views$AlertView}
    ForumImport: {x-record: org.masthead.forum.imports.ImportThreads$Batch}
    ForumImportTally: {x-record: org.masthead.forum.imports.ImportThreads$Tally}
    ForumThread: {x-record: org.masthead.forum.api.Views$ThreadView}
    ForumArrangement: {x-record: org.masthead.forum.moderation.Moderate$Arrangement}
    ForumMessage: {x-record: org.masthead.forum.api.Views$MessageView}
    ForumDraft: {x-record: org.masthead.forum.messages.Draft}
    ForumReason: {x-record: org.masthead.forum.api.MessagesApi$Reason}
    ForumAttachment: {x-record: org.masthead.forum.api.Views$AttachmentView}
