# What the other parts of the content API share. An x-record is filled in from that Java record when served.
components:
  parameters:
    ContentSection: {name: section, in: path, required: true, description: "The section's key.", schema: {type: string}}
    ContentObjectId: {name: id, in: path, required: true, description: "A typed id, such as content.item:42.", schema: {type: string}}
    ContentRevisionId: {name: revision, in: path, required: true, description: "A typed id.", schema: {type: string}}
    ContentOtherRevisionId: {name: other, in: path, required: true, description: "A typed id.", schema: {type: string}}
    ContentPublicationId: {name: publication, in: path, required: true, description: "A typed id.", schema: {type: string}}
    ContentTree: {name: tree, in: path, required: true, description: "The category tree's key.", schema: {type: string}}
    ContentKey: {name: key, in: path, required: true, description: "Its key.", schema: {type: string}}
    ContentTemplateId: {name: template, in: path, required: true, description: "A typed id.", schema: {type: string}}
    IfMatchUnlessNew: {name: If-Match, in: header, description: "The ETag last read, unless it is new.", schema: {type: string}}
  responses:
    ItemSummaryList:
      description: The item summary list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/ItemSummary"}}
              next: {type: string}
    Item:
      description: The item.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Item"}}
    BacklinkList:
      description: The backlink list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Backlink"}}
              next: {type: string}
    RevisionList:
      description: The revision list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Revision"}}
              next: {type: string}
    Revision:
      description: The revision.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Revision"}}
    Comparison:
      description: The comparison.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Comparison"}}
    Unpublished:
      description: The unpublished.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Unpublished"}}
    PublicationList:
      description: The publication list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Publication"}}
              next: {type: string}
    SectionList:
      description: The section list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Section"}}
              next: {type: string}
    Section:
      description: The section.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Section"}}
    FolderList:
      description: The folder list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Folder"}}
              next: {type: string}
    Folder:
      description: The folder.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Folder"}}
    Access:
      description: The access.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Access"}}
    BinEntryList:
      description: The bin entry list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/BinEntry"}}
              next: {type: string}
    ItemOrFolder:
      description: The item or folder.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {oneOf: [{$ref: "#/components/schemas/Item"}, {$ref: "#/components/schemas/Folder"}]}}
    CategoryList:
      description: The category list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Category"}}
              next: {type: string}
    Category:
      description: The category.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Category"}}
    RedirectList:
      description: The redirect list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Redirect"}}
              next: {type: string}
    Redirect:
      description: The redirect.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Redirect"}}
    TypeList:
      description: The type list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Type"}}
              next: {type: string}
    Type:
      description: The type.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Type"}}
    TemplateList:
      description: The template list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Template"}}
              next: {type: string}
    Template:
      description: The template.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Template"}}
    AssetList:
      description: The asset list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Asset"}}
              next: {type: string}
    Asset:
      description: The asset.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Asset"}}
    FileBytes:
      description: The file bytes.
      content:
        "*/*": {schema: {type: string, format: binary}}
    ImportIds:
      description: The import ids.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ImportIds"}}
    ImportResults:
      description: The import results.
      content:
        application/json: {schema: {$ref: "#/components/schemas/ImportResults"}}
    DefinitionList:
      description: The definition list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Definition"}}
              next: {type: string}
    Workflow:
      description: The workflow.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Workflow"}}
    Lifecycle:
      description: The lifecycle.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Lifecycle"}}
    Policies:
      description: The policies.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Policies"}}
    ReviewList:
      description: The review list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Review"}}
              next: {type: string}
    Review:
      description: The review.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Review"}}
    ReleaseList:
      description: The release list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Release"}}
              next: {type: string}
    Release:
      description: The release.
      headers: {ETag: {schema: {type: string}}}
      content:
        application/json: {schema: {$ref: "#/components/schemas/Release"}}
    PreviewList:
      description: The preview list.
      content:
        application/json:
          schema:
            type: object
            required: [items]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Preview"}}
              next: {type: string}
    Preview:
      description: The preview.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Preview"}}
  schemas:
    ItemInput: {x-record: org.masthead.content.items.ItemBody}
    Item: {x-record: org.masthead.content.items.ItemView}
    ItemSummary: {x-record: org.masthead.content.items.ItemRoutes$Listed}
    Section: {x-record: org.masthead.content.sections.SectionRoutes$SectionView}
    NewSection: {x-record: org.masthead.content.sections.SectionRoutes$NewSection}
    SectionTitle: {x-record: org.masthead.content.sections.SectionRoutes$Retitle}
    PublishRequest: {x-record: org.masthead.content.publishing.Publish$Request}
    UnpublishRequest: {x-record: org.masthead.content.publishing.PublishingRoutes$Withdrawal}
    Unpublished: {x-record: org.masthead.content.publishing.PublishingRoutes$Withdrawn}
    Publication: {x-record: org.masthead.content.publishing.PublicationView}
    Revision: {x-record: org.masthead.content.items.HistoryRoutes$RevisionView}
    Comparison: {x-record: org.masthead.content.items.Comparison}
    CopyRequest: {x-record: org.masthead.content.items.CopyItem$Request}
    Backlink: {x-record: org.masthead.content.items.Backlinks$Backlink}
    Folder: {x-record: org.masthead.content.folders.FolderRoutes$FolderView}
    FolderInput: {x-record: org.masthead.content.folders.FolderRoutes$FolderBody}
    BinEntry: {x-record: org.masthead.content.folders.BinRoutes$Binned}
    Access: {x-record: org.masthead.content.access.Access}
    Category: {x-record: org.masthead.content.categories.CategoryRoutes$CategoryView}
    CategoryInput: {x-record: org.masthead.content.categories.CategoryBody}
    NewTree: {x-record: org.masthead.content.categories.CategoryRoutes$NewTree}
    Redirect: {x-record: org.masthead.content.redirects.RedirectRoutes$RedirectView}
    RedirectInput: {x-record: org.masthead.content.redirects.RedirectRoutes$NewRedirect}
    Asset: {x-record: org.masthead.content.assets.AssetRoutes$AssetView}
    Type: {x-record: org.masthead.content.types.TypeRoutes$TypeView}
    Declaration: {x-record: org.masthead.content.types.Declaration}
    Field: {x-record: org.masthead.content.types.Field}
    ImportKeys: {x-record: org.masthead.content.imports.ImportRoutes$Keys}
    ImportIds: {x-record: org.masthead.content.imports.ImportRoutes$Reservations}
    ImportItems: {x-record: org.masthead.content.imports.ImportRoutes$ItemBatch}
    ImportCategories: {x-record: org.masthead.content.imports.ImportRoutes$CategoryBatch}
    ImportResults: {x-record: org.masthead.content.imports.ImportRoutes$Results}
    Workflow: {x-record: org.masthead.content.workflow.Workflow}
    Lifecycle: {x-record: org.masthead.content.lifecycles.Lifecycle}
    Definition: {x-record: org.masthead.content.policies.Definitions$Defined}
    Policies: {x-record: org.masthead.content.policies.PolicyRoutes$Policies}
    Review: {x-record: org.masthead.content.workflow.ReviewView}
    Remark: {x-record: org.masthead.content.workflow.WorkflowRoutes$Remark}
    Release: {x-record: org.masthead.content.releases.ReleaseRoutes$ReleaseView}
    ReleaseInput: {x-record: org.masthead.content.releases.SaveRelease$Body}
    Preview: {x-record: org.masthead.content.previews.Previews$Preview}
    PreviewRequest: {x-record: org.masthead.content.previews.Previews$Request}
    Template: {x-record: org.masthead.content.templates.Template}
    NewTemplate: {x-record: org.masthead.content.templates.Templates$NewTemplate}
    CategoryPage: {x-record: org.masthead.content.categories.CategoryPage}
    Alias: {x-record: org.masthead.content.atoz.AliasRoutes$Alias}
    NewAlias: {x-record: org.masthead.content.atoz.AliasRoutes$NewAlias}
