@extends('layout')
@section('title', 'No such note')
@section('class', 'guest')
