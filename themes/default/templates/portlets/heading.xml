<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <if-portlet-value name="titleHidden"><h2 class="unseen"><portlet-title/></h2></if-portlet-value>
    <if-not-portlet-value name="titleHidden">
        <div class="portlet-heading">
            <h2><portlet-title/></h2>
            <if-not-portlet-value name="type" is="item">
                <portlet-link>
                    <a class="portlet-more">
                        <show-text module="portal">all</show-text><span class="unseen">:<space/><portlet-title/></span>
                    </a>
                </portlet-link>
            </if-not-portlet-value>
        </div>
    </if-not-portlet-value>
    <pIfNotEmpty class="portlet-note"><portlet-value name="note"/></pIfNotEmpty>
</fragment-layout>
