<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <li>
        <start-datetime>
            <time>
                <start-date>
                    <date-format default="true"><b><day/></b><space/><month-abbr/></date-format>
                </start-date>
            </time>
        </start-datetime>
        <div>
            <h3><a><content-item-title/></a></h3>
            <pIfNotEmpty>
                <if-property name="startTime"><span><start-time/></span></if-property>
                <location><span><location-text/></span></location>
            </pIfNotEmpty>
        </div>
    </li>
</content-item-layout>
