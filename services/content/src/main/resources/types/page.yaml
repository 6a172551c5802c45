key: page
label: Page
description: A standing page, such as "About us".
extends: article
objectType: org.masthead.types.Page
