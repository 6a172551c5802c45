<?xml version="1.0" encoding="UTF-8"?>
<foundry:static-texts xmlns:foundry="http://foundry.libreccm.org">
    <text id="root">
        <translation lang="en">Home</translation>
        <translation lang="de">Start</translation>
    </text>
</foundry:static-texts>
