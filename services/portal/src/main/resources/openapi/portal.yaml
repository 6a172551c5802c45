tags:
  - name: Portals
    description: >-
      Workspaces, their pages and portlets. A workspace has one version, which is the ETag of all its parts. Every change
      honours If-Match, and PUT needs it.
paths:
  /api/v1/workspaces:
    get:
      operationId: listWorkspaces
      summary: List the shared workspaces that you may edit
      tags: [Portals]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: One page of them.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/WorkspaceSummary"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createWorkspace
      summary: Create a workspace, with one empty page or as a copy
      description: For administrators.
      tags: [Portals]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceInput"}}}
      responses:
        "201": {$ref: "#/components/responses/Workspace"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}]
    get:
      operationId: getWorkspace
      summary: Read a workspace with its pages and portlets
      tags: [Portals]
      responses:
        "200": {$ref: "#/components/responses/Workspace"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: saveWorkspace
      summary: Change its title, rights and template
      tags: [Portals]
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceInput"}}}
      responses:
        "200": {$ref: "#/components/responses/Workspace"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteWorkspace
      summary: Delete a workspace and the personal ones that were made at it
      description: Refused while it is mounted, or is the template of another.
      tags: [Portals]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/audit:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}]
    get:
      operationId: listWorkspaceAudit
      summary: Read its audit trail, oldest first
      tags: [Portals]
      parameters: [{$ref: "#/components/parameters/Cursor"}, {$ref: "#/components/parameters/Limit"}]
      responses:
        "200":
          description: One page of them.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {type: object}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/personal:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}]
    post:
      operationId: startPersonalWorkspace
      summary: Get your personal workspace here, made from the template if you have none
      tags: [Portals]
      responses:
        "200": {$ref: "#/components/responses/Workspace"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/pages:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}]
    post:
      operationId: addPortalPage
      summary: Add a page
      tags: [Portals]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PortalPageInput"}}}
      responses:
        "201": {$ref: "#/components/responses/PortalPage"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/pages/{page}:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}, {$ref: "#/components/parameters/PortalPageId"}]
    put:
      operationId: savePortalPage
      summary: Rename or move a page, or change its layout
      tags: [Portals]
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PortalPageInput"}}}
      responses:
        "200": {$ref: "#/components/responses/PortalPage"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deletePortalPage
      summary: Delete a page and its portlets
      tags: [Portals]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/pages/{page}/portlets:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}, {$ref: "#/components/parameters/PortalPageId"}]
    post:
      operationId: addPortlet
      summary: Add a portlet
      tags: [Portals]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PortletInput"}}}
      responses:
        "201": {$ref: "#/components/responses/Portlet"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/portlets/{portlet}:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}, {$ref: "#/components/parameters/PortletId"}]
    put:
      operationId: savePortlet
      summary: Change a portlet
      tags: [Portals]
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PortletInput"}}}
      responses:
        "200": {$ref: "#/components/responses/Portlet"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deletePortlet
      summary: Remove a portlet
      tags: [Portals]
      responses:
        "204": {description: Done.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/workspaces/{key}/portlets/{portlet}/move:
    parameters: [{$ref: "#/components/parameters/WorkspaceKey"}, {$ref: "#/components/parameters/PortletId"}]
    post:
      operationId: movePortlet
      summary: Move a portlet; cells and positions count from 1
      tags: [Portals]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PortletMove"}}}
      responses:
        "200": {$ref: "#/components/responses/Portlet"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/portlet-types:
    get:
      operationId: listPortletTypes
      summary: List the installed portlet types and their settings
      tags: [Portals]
      responses:
        "200":
          description: One page of them.
          content:
            application/json:
              schema: {type: object, properties: {items: {type: array, items: {$ref: "#/components/schemas/PortletType"}}, next: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    WorkspaceKey: {name: key, in: path, required: true, schema: {type: string}}
    PortalPageId: {name: page, in: path, required: true, schema: {type: integer}}
    PortletId: {name: portlet, in: path, required: true, schema: {type: integer}}
  responses:
    Workspace:
      description: The workspace.
      headers: {ETag: {schema: {type: string}}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Workspace"}}}
    PortalPage:
      description: The page.
      headers: {ETag: {schema: {type: string}}}
      content: {application/json: {schema: {$ref: "#/components/schemas/PortalPage"}}}
    Portlet:
      description: The portlet.
      headers: {ETag: {schema: {type: string}}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Portlet"}}}
  schemas:
    WorkspaceInput: {x-record: org.masthead.portal.api.Views$WorkspaceInput}
    Workspace: {x-record: org.masthead.portal.api.Views$WorkspaceView}
    WorkspaceSummary: {x-record: org.masthead.portal.api.Views$Summary}
    PortalPageInput: {x-record: org.masthead.portal.api.Views$PageInput}
    PortalPage: {x-record: org.masthead.portal.api.Views$PageView}
    PortletInput: {x-record: org.masthead.portal.api.Views$PortletInput}
    PortletMove: {x-record: org.masthead.portal.api.Views$MoveInput}
    Portlet: {x-record: org.masthead.portal.api.Views$PortletView}
    PortletType: {x-record: org.masthead.portal.api.Views$TypeView}
