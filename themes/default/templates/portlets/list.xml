<?xml version="1.0" encoding="UTF-8"?>
<portlet-layout>
    <div class="portlet">
        <include file="portlets/heading.xml"/>
        <if-not-portlet-value name="note">
            <portlet-item-list>
                <if-portlet-value name="type" is="topics">
                    <ul class="tiles"><object-list-item><content-item mode="list" style="tile"/></object-list-item></ul>
                </if-portlet-value>
                <if-portlet-value name="type" is="events">
                    <ul class="diary"><object-list-item><content-item mode="list" style="diary"/></object-list-item></ul>
                </if-portlet-value>
                <if-not-portlet-value name="type" is="topics events">
                    <if-portlet-value name="pictures">
                        <ul class="cards"><object-list-item><content-item mode="list"/></object-list-item></ul>
                    </if-portlet-value>
                    <if-not-portlet-value name="pictures">
                        <ul class="rows"><object-list-item><content-item mode="list"/></object-list-item></ul>
                    </if-not-portlet-value>
                </if-not-portlet-value>
            </portlet-item-list>
        </if-not-portlet-value>
    </div>
</portlet-layout>
