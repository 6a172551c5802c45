<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <h3><a><content-item-title/></a></h3>
    <p class="date">
        <news-date>
            <date-format lang="de"><day zero="true"/>.<month zero="true"/>.<year/></date-format>
            <date-format lang="en" default="true">
                <day/>
                <space/>
                <month-name/>
                <space/>
                <year/>
            </date-format>
        </news-date>
    </p>
    <if-property name="lead"><p class="lead"><lead-text/></p></if-property>
    <include file="fragments/more.xml"/>
</content-item-layout>
