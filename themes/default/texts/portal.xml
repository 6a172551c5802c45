<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="pages">
        <translation lang="en">Pages of this portal</translation>
        <translation lang="de">Seiten dieses Portals</translation>
    </text>
    <text id="all">
        <translation lang="en">See all</translation>
        <translation lang="de">Alle ansehen</translation>
    </text>
    <text id="read">
        <translation lang="en">Read more</translation>
        <translation lang="de">Weiterlesen</translation>
    </text>
</foundry:static-texts>
