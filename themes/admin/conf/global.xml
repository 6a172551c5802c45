<?xml version="1.0" encoding="UTF-8"?>
<foundry:configuration xmlns:foundry="http://foundry.libreccm.org">
    <supported-languages>
        <language locale="en" default="true"/>
        <language locale="de"/>
    </supported-languages>
    <setting id="theme-mode">child</setting>
    <setting id="master-theme">foundry</setting>
</foundry:configuration>
