apiVersion: v2
name: masthead
description: Web publishing for councils, universities and other public bodies
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.27.0-0"
keywords: [cms, publishing]
