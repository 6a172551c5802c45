<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <li>
        <h3><a><content-item-title/></a></h3>
        <if-property name="newsDate">
            <news-datetime>
                <time>
                    <news-date>
                        <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                        <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                    </news-date>
                </time>
            </news-datetime>
        </if-property>
        <if-property name="startDate">
            <p class="when">
                <start-date>
                    <date-format default="true"><day/><space/><month-name/><space/><year/></date-format>
                    <date-format lang="de"><day/>.<space/><month-name/><space/><year/></date-format>
                </start-date>
                <if-property name="startTime">,<space/><start-time/></if-property>
                <location><space/>·<space/><location-text/></location>
            </p>
        </if-property>
        <if-property name="file.id">
            <p class="when"><show-property name="file.name"/></p>
        </if-property>
        <if-property name="image.id">
            <show-image><img alt="" width="800" with-srcset="23rem"/></show-image>
        </if-property>
        <pIfNotEmpty><show-property name="summary"/></pIfNotEmpty>
        <item-list-image-attachment>
            <image><img alt="" title="" width="800" with-srcset="23rem"/></image>
        </item-list-image-attachment>
    </li>
</content-item-layout>
